package io.tillhouse.payments.payment;

import io.tillhouse.payments.provider.PaymentFact;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Decides when the {@link PaymentWorker} next has something to do for a payment that has just
 * changed.
 */
final class PaymentSchedule {
  /** How long the provider is given to finish a step by itself before we poll it. */
  private static final Duration POLL_AFTER = Duration.ofMinutes(5);

  private PaymentSchedule() {}

  /**
   * Whether the next step is ours: the paid work, a capture or a void. A hold that appears for a
   * payment that has already failed needs a void too.
   */
  static boolean hasWork(Payment payment) {
    if (payment.reported().providerPaymentId() == null) {
      return payment.status() == PaymentStatus.CANCELING;
    }
    return payment.reported().providerState() == PaymentFact.State.HELD
        && (payment.status() != PaymentStatus.APPROVED || payment.intent() == Intent.PAID_ACTION);
  }

  /** When to ask the provider again, if the next step is the provider's or the app's. */
  static Optional<Instant> nextCheck(Payment payment, Instant now) {
    ProviderReport reported = payment.reported();
    boolean held = reported.providerState() == PaymentFact.State.HELD;
    // An end before the beginning means that the clocks differ, as after a move of the test clock.
    Optional<Instant> holdEnd =
        payment
            .safeguards()
            .holdEnd(payment.createdAt(), reported.holdExpiresAt())
            .filter(payment.createdAt()::isBefore);
    if (held && payment.intent() == Intent.HOLD && holdEnd.isPresent()) {
      return holdEnd;
    }
    return held || reported.providerState() == PaymentFact.State.PROCESSING
        ? Optional.of(now.plus(POLL_AFTER))
        : Optional.empty();
  }
}
