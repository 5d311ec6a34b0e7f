package io.tillhouse.payments.refund;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentTransitions;
import io.tillhouse.payments.payment.PaymentView;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What follows from a refund's end. It commits with that, under the payment's lock. */
@Stateless
public class RefundTransitions {
  @Inject Payments payments;
  @Inject Refunds refunds;
  @Inject PaymentTransitions paymentTransitions;
  @Inject AttentionItems attention;
  @Inject Events events;
  @Inject jakarta.enterprise.event.Event<RefundCompleted> completions;
  @Inject jakarta.enterprise.event.Event<RefundFeeChanged> feeChanges;
  @Inject BusinessClock clock;

  /** The data of {@code payment.refunded}: the payment, with the refund beside its fields. */
  record Refunded(@JsonUnwrapped PaymentView payment, RefundView refund) implements ApiObject {
    @Override
    public String id() {
      return payment.id();
    }
  }

  public Refund change(Refund known, Consumer<Refund> change) {
    Payment payment = payments.lock(known.tenant(), known.paymentId());
    Refund refund = refunds.lock(known.tenant(), known.id());
    Refund.Status from = refund.status();
    boolean wasUnanswered = refund.isUnanswered();
    long feeBefore = refund.feeAmount();
    change.accept(refund);
    if (wasUnanswered && !refund.isUnanswered() && refund.status() != Refund.Status.FAILED) {
      // Left on the list, the failure that this makes good would ask for yet another refund.
      failuresOn(payment)
          .filter(failure -> failure.amount().equals(refund.amount()))
          .findFirst()
          .ifPresent(this::withdraw);
    }
    if (refund.status() != from && refund.status() == Refund.Status.COMPLETED) {
      completed(payment, refund);
    } else if (refund.status() != from) {
      failed(refund);
    }
    if (refund.feeAmount() != feeBefore) {
      feeChanges.fire(
          new RefundFeeChanged(
              payment, refund.id(), refund.feeEntries(), refund.feeAmount() - feeBefore));
    }
    return refund;
  }

  private void completed(Payment payment, Refund refund) {
    payment.addRefunded(refund.amount().amount(), clock.now());
    events.publish(
        payment.tenant(), EventType.PAYMENT_REFUNDED, new Refunded(payment.view(), refund.view()));
    completions.fire(new RefundCompleted(payment, refund.view()));
    if (payment.isFullyRefunded()) {
      paymentTransitions.reversed(payment);
      failuresOn(payment).forEach(this::withdraw);
    }
  }

  /** The failed refunds that still need attention. */
  private Stream<Refund> failuresOn(Payment payment) {
    return refunds.ofPayment(payment).stream()
        .filter(
            refund ->
                refund.status() == Refund.Status.FAILED
                    && attention.isOpen(refund.tenant(), refund.id(), Reason.REFUND_FAILED));
  }

  private void withdraw(Refund failure) {
    attention.withdraw(failure.tenant(), failure.id(), Reason.REFUND_FAILED);
  }

  private void failed(Refund refund) {
    events.publish(refund.tenant(), EventType.REFUND_FAILED, refund.view());
    boolean callerWasTold = refund.sends() == 1 && refund.view().providerRefundId() == null;
    if (!callerWasTold) {
      attention.raise(
          refund.tenant(),
          Reason.REFUND_FAILED,
          refund.id(),
          "A refund of " + refund.amount().display() + " on " + refund.paymentId() + " failed.");
    }
  }
}
