package io.tillhouse.catalog.shopper;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.store.ShopErrors;
import io.tillhouse.payments.outbound.mail.MailOutbox;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;

/**
 * Signs buyers in by a link that is sent to their address. The link is encrypted, and nothing but
 * its mail is stored until it is used.
 */
@Stateless
@TransactionAttribute(NEVER)
public class SignInService {
  public static final Duration LINK_LIFE = Limit.SIGN_IN.window();
  public static final Duration PASS_LIFE = Duration.ofDays(30);

  @Inject ShopperService shoppers;
  @Inject FormTokens formTokens;
  @Inject AttemptLimiter limiter;
  @Inject SpentTokens spentTokens;
  @Inject MailOutbox mail;
  @Inject Transactions transactions;
  @Inject SecretCipher cipher;
  @Inject BusinessClock clock;

  private record Link(String id, String email, Instant expiresAt) {}

  public boolean isAvailable() {
    return mail.isAvailable();
  }

  /**
   * Mails a link if the address has a customer. The caller cannot tell whether it has, and the
   * limits count both cases alike.
   *
   * @param pageUrl the address of the page that takes the link, up to the token
   */
  public void sendLink(Shopper shopper, String formToken, String typedEmail, String pageUrl) {
    formTokens.check(shopper, formToken);
    String email = EmailAddresses.read(typedEmail).toLowerCase(Locale.ROOT);
    limiter.admit(shopper, Limit.SIGN_IN, email);
    Link link = new Link(Ids.next("link"), email, clock.now().plus(LINK_LIFE));
    String url = pageUrl + cipher.seal(ownerFor(shopper), link);
    transactions.run(
        () -> {
          if (!shoppers.underAddress(shopper.tenant(), email).isEmpty()) {
            mail.queueSignIn(shopper.tenant(), email, url, link.expiresAt());
          }
        });
  }

  /** The address that a link is for. Looking does not use it up, since mail scanners look too. */
  public String addressOf(Shopper shopper, String token) {
    return open(shopper, token).email();
  }

  /** Uses the link up, and gives the pass that it stands for. */
  public ShopPass signIn(Shopper shopper, String formToken, String token) {
    formTokens.check(shopper, formToken);
    Link link = open(shopper, token);
    TenantId tenant = shopper.tenant();
    if (!transactions.call(() -> spentTokens.spend(tenant, link, link.expiresAt()))) {
      throw spent();
    }
    limiter.forgiveAddress(tenant, Limit.SIGN_IN, link.email());
    return new ShopPass(
        tenant.value(), null, null, null, clock.now().plus(PASS_LIFE), link.email());
  }

  private Link open(Shopper shopper, String token) {
    return cipher
        .tryOpen(ownerFor(shopper), token, Link.class)
        .filter(link -> clock.now().isBefore(link.expiresAt()))
        .filter(link -> !spentTokens.isSpent(shopper.tenant(), link))
        .orElseThrow(SignInService::spent);
  }

  private static Refusal spent() {
    return ShopErrors.LINK_SPENT.because("The link has been used, or has expired.");
  }

  private static String ownerFor(Shopper shopper) {
    return "sign-in " + shopper.tenant().value();
  }
}
