package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.dispute.Dispute;
import io.tillhouse.payments.dispute.DisputeView;
import io.tillhouse.payments.dispute.Disputes;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.provider.DisputeFact;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Calculates how much of a payment the seller still has, before fees. */
@ApplicationScoped
public class ProceedsCalculator {
  @Inject Disputes disputes;

  /**
   * The result is never negative, although a bank can charge back money that was already refunded.
   */
  public long keptOf(Payment payment) {
    long returned = payment.view().refundedAmount() + chargedBackOf(payment);
    return Math.max(0, payment.reported().total() - returned);
  }

  long chargedBackOf(Payment payment) {
    return disputes.ofPayment(payment).stream()
        .map(Dispute::view)
        .filter(dispute -> dispute.status() == DisputeFact.State.LOST)
        .mapToLong(DisputeView::amount)
        .sum();
  }
}
