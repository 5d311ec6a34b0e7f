package io.tillhouse.payments.refund;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PaymentsRows;
import io.tillhouse.payments.store.Pinned;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stored refunds. They change only under their payment's lock. */
@ApplicationScoped
public class Refunds extends PaymentsRows<Refund> {
  Refunds() {
    super(Refund.class, "refund");
  }

  public List<Refund> ofPayment(Payment payment) {
    return of(payment.tenant()).with("paymentId", payment.id()).all();
  }

  /** What can still be refunded. A pending refund has its amount reserved. */
  public long leftOf(Payment payment) {
    long reserved =
        ofPayment(payment).stream()
            .filter(refund -> refund.status() != Refund.Status.FAILED)
            .mapToLong(refund -> refund.amount().amount())
            .sum();
    return Math.max(0, payment.reported().total() - reserved);
  }

  Optional<Refund> byProviderId(Pinned account, String providerRefundId) {
    return on(account).with("providerRefundId", providerRefundId).one();
  }

  public Page<Refund> list(TenantId tenant, @Nullable String paymentId, Listing listing) {
    Select<Refund> refunds =
        of(tenant)
            .filter("paymentId", paymentId)
            .filter("status", listing.status(Refund.Status.class));
    return Payments.ofCustomer(refunds, listing).page(listing, Refund::id);
  }
}
