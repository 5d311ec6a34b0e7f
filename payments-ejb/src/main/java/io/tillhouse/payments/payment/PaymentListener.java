package io.tillhouse.payments.payment;

/**
 * Does what follows from a change to a payment. That involves packages above this one, so the one
 * implementation is {@code effects.PaymentEffects}.
 */
public interface PaymentListener {
  /** Runs in the transaction of the change, while the payment is locked. */
  void onChange(PaymentChange change);
}
