package io.tillhouse.pages.admin.home;

import io.tillhouse.payments.inbound.inbox.InboxEvents;
import io.tillhouse.payments.outbound.webhook.Endpoints;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.tenant.ApiKeys;
import io.tillhouse.payments.provider.account.ProviderView;
import io.tillhouse.payments.provider.account.ProviderViews;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;

/** What a new tenant has still to set up. */
@ApplicationScoped
public class Checklist {
  private static final PageRequest ANY = PageRequest.newest(1);

  @Inject ProviderViews providerViews;
  @Inject ApiKeys apiKeys;
  @Inject Endpoints endpoints;
  @Inject Payments payments;
  @Inject InboxEvents inbox;

  /** One step, and the page on which it is taken. */
  public record Item(String text, String page, boolean done) {}

  /** Empty once the tenant has taken a payment and the provider's webhooks are known to arrive. */
  List<Item> of(TenantId tenant) {
    List<Payment> first = payments.list(tenant, null, null, ANY).data();
    boolean heard = !inbox.list(tenant, false, ANY).data().isEmpty();
    if (!first.isEmpty() && heard) {
      return List.of();
    }
    return List.of(
        new Item(
            "Connect a payment provider",
            "providers",
            providerViews.describeAll(tenant).stream().anyMatch(ProviderView::available)),
        new Item(
            "Make an API key for your app", "keys", !apiKeys.list(tenant, ANY).data().isEmpty()),
        new Item(
            "Add an endpoint, so that your app hears of sales",
            "endpoints",
            !endpoints.list(tenant, ANY).data().isEmpty()),
        new Item("Take a first payment", "payments", !first.isEmpty()),
        new Item("Receive a webhook from your provider", "inbox", heard));
  }
}
