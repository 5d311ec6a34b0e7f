package io.tillhouse.payments.inbound.inbox;

import io.tillhouse.payments.checkout.Checkout;
import io.tillhouse.payments.checkout.PaymentNamed;
import io.tillhouse.payments.inbound.notice.Sales;
import io.tillhouse.payments.inbound.notice.Sequels;
import io.tillhouse.payments.platform.secret.Vault;
import io.tillhouse.payments.provider.Notice;
import io.tillhouse.payments.provider.account.Accounts;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.Providers;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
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
public class StoredNotices {
  @Inject InboxEvents events;
  @Inject Accounts accounts;
  @Inject Providers providers;
  @Inject Sales sales;
  @Inject Sequels sequels;
  @Inject Vault vault;

  /** Hands over what the account's webhooks since that time say, newest first. */
  public void each(ProviderAccount account, Instant from, Consumer<Notice> each) {
    Page.each(
        Listing.since(from),
        listing -> events.ofAccount(account, listing),
        event -> read(account, event).ifPresent(each));
  }

  void apply(ProviderAccount account, InboxEvent event) {
    Notice notice = read(account, event).orElse(null);
    if (notice instanceof Notice.Sequel sequel) {
      sequels.apply(account, sequel);
    } else if (notice instanceof Notice.OfSale sale) {
      Optional<Checkout> checkout = sales.checkoutOf(account, sale);
      if (checkout.isPresent()) {
        sales.apply(checkout.get(), sale);
        applyEarlySequels(account, sale.paymentId());
      } else if (!event.hasSharedKey()) {
        // Under a shared key it is most likely the other tenant's.
        sales.considerStray(account, sale);
      }
    }
  }

  void catchUp(@Observes PaymentNamed named) {
    ProviderAccount account = accounts.of(named.account());
    events.about(account, named.providerPaymentId()).forEach(event -> apply(account, event));
  }

  private void applyEarlySequels(ProviderAccount account, String providerPaymentId) {
    for (InboxEvent event : events.about(account, providerPaymentId)) {
      if (read(account, event).orElse(null) instanceof Notice.Sequel sequel) {
        sequels.apply(account, sequel);
      }
    }
  }

  private Optional<Notice> read(ProviderAccount account, InboxEvent event) {
    return providers
        .reporter(account.type())
        .flatMap(reporter -> reporter.noticeIn(event.body(vault), account.credentials(vault)));
  }
}
