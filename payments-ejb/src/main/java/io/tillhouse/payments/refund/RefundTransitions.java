package io.tillhouse.payments.refund;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.function.Consumer;

/**
 * Changes a refund under its payment's lock, and tells the {@link RefundListener} in the same
 * transaction.
 */
@Stateless
public class RefundTransitions {
  @Inject Payments payments;
  @Inject Refunds refunds;
  @Inject RefundListener listener;

  public Refund change(Refund known, Consumer<Refund> move) {
    Payment payment = payments.lock(known.tenant(), known.paymentId());
    Refund refund = refunds.lock(known.tenant(), known.id());
    RefundChange change = RefundChange.startingFrom(payment, refund);
    move.accept(refund);
    listener.onChange(change);
    return refund;
  }
}
