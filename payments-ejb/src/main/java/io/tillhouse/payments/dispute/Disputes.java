package io.tillhouse.payments.dispute;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stored disputes. A dispute changes only while its payment is locked. */
@ApplicationScoped
public class Disputes extends PaymentsRepository<Dispute> {
  Disputes() {
    super(Dispute.class, "dispute");
  }

  public List<Dispute> ofPayment(Payment payment) {
    return of(payment.tenant()).with("paymentId", payment.id()).all();
  }

  /**
   * Finds the dispute that a fact is about. A fact without a dispute id is about the payment's
   * latest dispute. A dispute that was created from such a fact is stored under the provider's
   * payment id, so that id is tried too.
   */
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

  public Page<Dispute> list(TenantId tenant, @Nullable String paymentId, PageRequest pageRequest) {
    Select<Dispute> disputes =
        of(tenant)
            .filter("paymentId", paymentId)
            .filter("status", pageRequest.status(DisputeFact.State.class));
    return Payments.ofCustomer(disputes, pageRequest).page(pageRequest, Dispute::id);
  }
}
