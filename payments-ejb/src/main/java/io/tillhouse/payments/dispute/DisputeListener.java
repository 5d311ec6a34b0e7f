package io.tillhouse.payments.dispute;

import io.tillhouse.payments.payment.Payment;

/**
 * Does what follows from a change to a dispute, in the same transaction and while its payment is
 * locked. That involves packages above this one, so the one implementation is {@code
 * effects.DisputeEffects}.
 */
public interface DisputeListener {
  /**
   * The dispute was opened, reopened, won or lost. A dispute that we first hear of when it is over
   * is announced twice: as open, and then as it ended.
   */
  void onStatusChange(Payment payment, DisputeView dispute);

  /** A detail such as the amount or the fee has changed, and the status has not. */
  void onRevision(Payment payment, DisputeView dispute);
}
