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
 * Applies the stored webhooks of a reporter (a provider that only sends webhooks). A notice can
 * arrive too early to be matched, such as a refund before its payment. It cannot be fetched from
 * the provider later, so it is read from the inbox again once the missing record exists.
 *
 * <p>The webhook and the missing record are each committed before the other is looked for. If they
 * arrive at the same time, at least one of the two threads therefore sees both.
 */
@ApplicationScoped
public class StoredNoticeHandler {
  @Inject InboxEvents events;
  @Inject ProviderAccounts accounts;
  @Inject ProviderRegistry providers;
  @Inject SaleNotices saleNotices;
  @Inject FollowUpNotices followUps;
  @Inject SecretCipher cipher;

  /** Passes the consumer each notice in the account's webhooks since {@code from}, newest first. */
  public void each(ProviderAccount account, Instant from, Consumer<Notice> each) {
    Page.each(
        PageRequest.since(from),
        pageRequest -> events.ofAccount(account, pageRequest),
        event -> read(account, event).ifPresent(each));
  }

  void apply(ProviderAccount account, InboxEvent event) {
    Notice notice = read(account, event).orElse(null);
    if (notice instanceof Notice.Sequel followUp) {
      followUps.apply(account, followUp);
    } else if (notice instanceof Notice.OfSale sale) {
      Optional<Checkout> checkout = saleNotices.checkoutOf(account, sale);
      if (checkout.isPresent()) {
        saleNotices.apply(checkout.get(), sale);
        applyEarlyFollowUps(account, sale.paymentId());
      } else if (!event.hasSharedKey()) {
        // If the key is shared, an unmatched sale most likely belongs to the other tenant.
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
      if (read(account, event).orElse(null) instanceof Notice.Sequel followUp) {
        followUps.apply(account, followUp);
      }
    }
  }

  private Optional<Notice> read(ProviderAccount account, InboxEvent event) {
    return providers
        .reporter(account.type())
        .flatMap(reporter -> reporter.noticeIn(event.body(cipher), account.credentials(cipher)));
  }
}
