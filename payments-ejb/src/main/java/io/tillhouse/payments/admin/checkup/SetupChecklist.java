package io.tillhouse.payments.admin.checkup;

import io.tillhouse.payments.inbound.inbox.InboxEvents;
import io.tillhouse.payments.outbound.webhook.Endpoints;
import io.tillhouse.payments.payment.PaymentFilter;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.tenant.ApiKeys;
import io.tillhouse.payments.provider.account.ProviderView;
import io.tillhouse.payments.provider.account.ProviderViews;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/** Finds which setup steps a new tenant has not completed yet. */
@ApplicationScoped
public class SetupChecklist {
  private static final PageRequest ANY = PageRequest.newest(1);

  @Inject ProviderViews providerViews;
  @Inject ApiKeys apiKeys;
  @Inject Endpoints endpoints;
  @Inject Payments payments;
  @Inject InboxEvents inbox;

  /** Returns empty once the tenant has a payment and has received a webhook from a provider. */
  public Optional<SetupProgress> unfinishedFor(TenantId tenant) {
    boolean hasPayment = !payments.list(tenant, PaymentFilter.NONE, ANY).data().isEmpty();
    boolean hasReceivedWebhook = !inbox.list(tenant, false, ANY).data().isEmpty();
    if (hasPayment && hasReceivedWebhook) {
      return Optional.empty();
    }
    return Optional.of(
        new SetupProgress(
            providerViews.describeAll(tenant).stream().anyMatch(ProviderView::available),
            !apiKeys.list(tenant, ANY).data().isEmpty(),
            !endpoints.list(tenant, ANY).data().isEmpty(),
            hasPayment,
            hasReceivedWebhook));
  }
}
