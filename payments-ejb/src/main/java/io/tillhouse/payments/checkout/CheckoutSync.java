package io.tillhouse.payments.checkout;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/** Brings one checkout up to date with its provider, for a buyer who is back before the webhook. */
@Stateless
@TransactionAttribute(NEVER)
public class CheckoutSync {
  @Inject Checkouts checkouts;
  @Inject CheckoutPaymentHandler checkoutPayments;
  @Inject CheckoutWorker worker;
  @Inject ProviderClient providerClient;

  public Checkout sync(TenantId tenant, String id) {
    Checkout known = checkouts.get(tenant, id);
    if (known.status() != CheckoutStatus.PAID) {
      known.providerOrderId().ifPresent(orderId -> applyPaymentsOf(known, orderId));
    }
    if (checkouts.get(tenant, id).hasPendingWork()) {
      worker.runNow(tenant, id);
    }
    return checkouts.get(tenant, id);
  }

  private void applyPaymentsOf(Checkout checkout, String orderId) {
    providerClient
        .callTraced(checkout, "Read the link's order", gateway -> gateway.paymentsOfOrder(orderId))
        .forEach(fact -> checkoutPayments.apply(checkout, fact));
  }
}
