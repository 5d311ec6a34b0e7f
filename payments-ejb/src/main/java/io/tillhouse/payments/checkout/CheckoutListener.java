package io.tillhouse.payments.checkout;

import io.tillhouse.payments.payment.Payment;

/**
 * Does what follows from a change to a checkout. That involves packages above this one, so the one
 * implementation is {@code effects.CheckoutEffects}.
 */
public interface CheckoutListener {
  /** Runs in the transaction that marks the checkout paid, while it and the payment are locked. */
  void onPaid(Checkout checkout, Payment payment);

  /** Runs in the transaction that marks the checkout expired or canceled, while it is locked. */
  void onClosed(Checkout checkout);

  /**
   * The app has said which of the provider's payments is this checkout's. Runs outside any
   * transaction, after that is committed, and again later if it throws.
   */
  void onPaymentNamed(Checkout checkout, String providerPaymentId);
}
