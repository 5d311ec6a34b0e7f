package io.tillhouse.payments.refund;

/**
 * Carries out the effects of a change to a refund. The effects use packages that this package must
 * not import, so the only implementation is {@code effects.RefundEffects}.
 */
public interface RefundListener {
  /** Runs in the transaction of the change, while the refund and its payment are locked. */
  void onChange(RefundChange change);
}
