package io.tillhouse.payments.payment;

import io.tillhouse.payments.account.Pinned;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PaymentsRows;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stored payments. */
@ApplicationScoped
public class Payments extends PaymentsRows<Payment> {
  Payments() {
    super(Payment.class, "payment");
  }

  public Optional<Payment> byProviderId(Pinned account, String providerPaymentId) {
    return of(account.tenant())
        .with("accountId", account.accountId())
        .with("reported.providerPaymentId", providerPaymentId)
        .one();
  }

  public List<Payment> ofCheckout(TenantId tenant, String checkoutId) {
    return of(tenant).with("checkoutId", checkoutId).all();
  }

  public Page<Payment> list(
      TenantId tenant, @Nullable String reference, @Nullable String checkoutId, Listing listing) {
    return of(tenant)
        .filter("status", listing.status(PaymentStatus.class))
        .filter("terms.customerId", listing.customerId())
        .filter("terms.labels.reference", reference)
        .filter("checkoutId", checkoutId)
        .page(listing, Payment::id);
  }
}
