package io.tillhouse.payments.inbound.inbox;

import io.tillhouse.payments.checkout.Checkout;
import io.tillhouse.payments.inbound.notice.FollowUpNotices;
import io.tillhouse.payments.inbound.notice.SaleNotices;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.provider.Notice;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Applies the stored webhooks of a provider that only reports. What cannot be placed yet cannot be
 * fetched later either, so it is read from the inbox again when what it lacked turns up.
 *
 * <p>Each side commits before it looks for the other, so at least one of them sees both.
 */
@ApplicationScoped
public class StoredNoticeHandler {
  @Inject InboxEvents events;
  @Inject ProviderAccounts accounts;
  @Inject ProviderRegistry providers;
  @Inject SaleNotices saleNotices;
  @Inject FollowUpNotices followUps;
  @Inject SecretCipher cipher;

  /** Hands over what the account's webhooks since that time say, newest first. */
  public void each(ProviderAccount account, Instant from, Consumer<Notice> each) {
    Page.each(
        PageRequest.since(from),
        pageRequest -> events.ofAccount(account, pageRequest),
        event -> read(account, event).ifPresent(each));
  }

  void apply(ProviderAccount account, InboxEvent event) {
    Notice notice = read(account, event).orElse(null);
    if (notice instanceof Notice.Sequel sequel) {
      followUps.apply(account, sequel);
    } else if (notice instanceof Notice.OfSale sale) {
      Optional<Checkout> checkout = saleNotices.checkoutOf(account, sale);
      if (checkout.isPresent()) {
        saleNotices.apply(checkout.get(), sale);
        applyEarlyFollowUps(account, sale.paymentId());
      } else if (!event.hasSharedKey()) {
        // Under a shared key it is most likely the other tenant's.
        saleNotices.handleUnmatched(account, sale);
      }
    }
  }

  /** Applies again every stored webhook about one of the provider's payments. */
  public void replay(AccountScoped owner, String providerPaymentId) {
    ProviderAccount account = accounts.of(owner);
    events.about(account, providerPaymentId).forEach(event -> apply(account, event));
  }

  private void applyEarlyFollowUps(ProviderAccount account, String providerPaymentId) {
    for (InboxEvent event : events.about(account, providerPaymentId)) {
      if (read(account, event).orElse(null) instanceof Notice.Sequel sequel) {
        followUps.apply(account, sequel);
      }
    }
  }

  private Optional<Notice> read(ProviderAccount account, InboxEvent event) {
    return providers
        .reporter(account.type())
        .flatMap(reporter -> reporter.noticeIn(event.body(cipher), account.credentials(cipher)));
  }
}
