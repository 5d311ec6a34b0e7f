package io.tillhouse.payments.dispute;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PaymentsRows;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stored disputes. They change only under their payment's lock. */
@ApplicationScoped
public class Disputes extends PaymentsRows<Dispute> {
  Disputes() {
    super(Dispute.class, "dispute");
  }

  public List<Dispute> ofPayment(Payment payment) {
    return of(payment.tenant()).with("paymentId", payment.id()).all();
  }

  /** The dispute that a fact is about, which either of them may know only by its payment. */
  Optional<Dispute> matching(Payment payment, DisputeFact fact) {
    return fact.namesItsDispute()
        ? byProviderId(payment, fact.id()).or(() -> byProviderId(payment, fact.paymentId()))
        : of(payment.tenant()).with("paymentId", payment.id()).first("r.id desc");
  }

  private Optional<Dispute> byProviderId(Payment payment, String providerDisputeId) {
    return of(payment.tenant())
        .with("paymentId", payment.id())
        .with("providerDisputeId", providerDisputeId)
        .one();
  }

  public Page<Dispute> list(TenantId tenant, @Nullable String paymentId, Listing listing) {
    Select<Dispute> disputes =
        of(tenant)
            .filter("paymentId", paymentId)
            .filter("status", listing.status(DisputeFact.State.class));
    return Payments.ofCustomer(disputes, listing).page(listing, Dispute::id);
  }
}
