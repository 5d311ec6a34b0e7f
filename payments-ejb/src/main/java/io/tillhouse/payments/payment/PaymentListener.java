package io.tillhouse.payments.payment;

/**
 * Carries out the effects of a change to a payment. The effects use packages that this package must
 * not import, so the only implementation is {@code effects.PaymentEffects}.
 */
public interface PaymentListener {
  /** Runs in the transaction of the change, while the payment is locked. */
  void onChange(PaymentChange change);
}
