package io.tillhouse.payments.payment;

/** Something that a payment rests on, and that can end while the payment's outcome is unknown. */
public interface ResendGuard {
  /** If so, the payment is looked for at the provider, and never sent again. */
  boolean forbidsResend(Payment payment);
}
