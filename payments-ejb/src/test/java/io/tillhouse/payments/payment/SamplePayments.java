package io.tillhouse.payments.payment;

import static io.tillhouse.payments.Fixtures.ACCOUNT;
import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.terms;
import static io.tillhouse.payments.Fixtures.usd;

import io.tillhouse.payments.dispute.DisputeView;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.refund.Refund;
import io.tillhouse.payments.refund.RefundView;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import java.util.List;

/** Builds payments in US dollars, and changes their status as a provider's reports would. */
public final class SamplePayments {
  private SamplePayments() {}

  public static Payment pending(Intent intent, long price) {
    return new Payment(ACCOUNT, "square", terms(price), intent, PaymentOrigin.DIRECT, NOW);
  }

  public static Payment pendingInPlan(String planId, String planKey, long price) {
    return new Payment(
        ACCOUNT, "square", terms(price), Intent.CHARGE, PaymentOrigin.ofPlan(planId, planKey), NOW);
  }

  public static Payment completed(long price, long tip) {
    Payment payment = pending(Intent.CHARGE, price);
    report(payment, taken(price, tip));
    return payment;
  }

  /** The provider's report that it has captured this amount, with every fee entry so far. */
  public static PaymentFact taken(long amount, long tip, Long... fees) {
    return new PaymentFact(
        "sq_1",
        PaymentFact.State.COMPLETED,
        usd(amount),
        tip,
        List.of(fees),
        null,
        null,
        null,
        null,
        null,
        null,
        false,
        null,
        NOW);
  }

  public static PaymentChange report(Payment payment, PaymentFact.State state) {
    return report(payment, PaymentFact.bare("sq_1", state, payment.price(), null));
  }

  public static PaymentChange report(Payment payment, PaymentFact fact) {
    PaymentChange change = PaymentChange.startingFrom(payment);
    payment.apply(fact, NOW);
    return change;
  }

  public static PaymentChange fail(Payment payment, Failure why) {
    PaymentChange change = PaymentChange.startingFrom(payment);
    payment.markFailed(why, NOW);
    return change;
  }

  /** Adds a completed refund to the payment. */
  public static RefundView refund(Payment payment, long amount) {
    payment.addRefunded(amount, NOW);
    return new RefundView(
        Ids.next("ref"),
        payment.id(),
        amount,
        "USD",
        null,
        Refund.Status.COMPLETED,
        "sq_r",
        null,
        NOW);
  }

  public static DisputeView dispute(
      Payment payment, DisputeFact.State state, long amount, Long fee) {
    return new DisputeView(
        "dsp_1", payment.id(), amount, "USD", fee, "duplicate", state, null, "sq_d", NOW);
  }

  /** A repository that answers with these payments for any plan. */
  public static Payments ofOnePlan(List<Payment> payments) {
    return new Payments() {
      @Override
      public List<Payment> ofPlan(TenantId tenant, String planId) {
        return payments;
      }
    };
  }
}
