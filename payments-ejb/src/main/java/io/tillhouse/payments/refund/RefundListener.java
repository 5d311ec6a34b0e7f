package io.tillhouse.payments.refund;

/**
 * Does what follows from a change to a refund. That involves packages above this one, so the one
 * implementation is {@code effects.RefundEffects}.
 */
public interface RefundListener {
  /** Runs in the transaction of the change, while the refund and its payment are locked. */
  void onChange(RefundChange change);
}
