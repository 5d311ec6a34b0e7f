package io.tillhouse.payments.billing.collection;

import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PaymentsRows;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** The stored collections. */
@ApplicationScoped
public class PaymentCollections extends PaymentsRows<PaymentCollection> {
  PaymentCollections() {
    super(PaymentCollection.class, "collection");
  }

  public Optional<PaymentCollection> ofPayment(TenantId tenant, String paymentId) {
    return of(tenant).with("paymentId", paymentId).one();
  }

  /** Makes no query for a payment of another kind. */
  public Optional<PaymentCollection> behind(Payment payment) {
    return payment.intent() == Intent.COLLECTION
        ? ofPayment(payment.tenant(), payment.id())
        : Optional.empty();
  }

  public Page<PaymentCollection> list(TenantId tenant, Listing listing) {
    return of(tenant)
        .filter("status", listing.status(CollectionStatus.class))
        .filter("terms.customerId", listing.customerId())
        .page(listing, PaymentCollection::id);
  }

  PaymentCollection lockOf(Payment payment) {
    return of(payment.tenant()).with("paymentId", payment.id()).locked().one().orElseThrow();
  }
}
