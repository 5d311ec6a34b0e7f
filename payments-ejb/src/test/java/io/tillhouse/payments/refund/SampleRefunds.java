package io.tillhouse.payments.refund;

import io.tillhouse.payments.Fixtures;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.provider.RefundFact;
import java.util.List;

/** Makes refunds, and answers them as a provider would. */
public final class SampleRefunds {
  private SampleRefunds() {}

  public static RefundChange answered(Payment payment, long amount, RefundFact.State state) {
    Refund refund = new Refund(payment, amount, null, Fixtures.NOW);
    RefundChange change = RefundChange.startingFrom(payment, refund);
    refund.apply(
        new RefundFact("sq_r", "sq_1", state, refund.amount(), List.of(), null, null),
        Fixtures.NOW);
    return change;
  }
}
