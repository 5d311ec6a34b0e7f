package io.tillhouse.payments.refund;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.function.Consumer;

/**
 * Changes a refund under its payment's lock, and tells the {@link RefundListener} in the same
 * transaction. That listener is {@code effects.RefundEffects}.
 */
@ApplicationScoped
@Transactional
class RefundTransitions {
  @Inject Payments payments;
  @Inject Refunds refunds;
  @Inject RefundListener listener;

  Refund change(Refund known, Consumer<Refund> move) {
    Payment payment = payments.lock(known.tenant(), known.paymentId());
    Refund refund = refunds.lock(known.tenant(), known.id());
    RefundChange change = RefundChange.startingFrom(payment, refund);
    move.accept(refund);
    listener.onChange(change);
    return refund;
  }
}
