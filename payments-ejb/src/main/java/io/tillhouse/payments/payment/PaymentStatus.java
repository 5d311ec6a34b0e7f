package io.tillhouse.payments.payment;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.PaymentFact;
import java.util.List;
import java.util.stream.Stream;

/**
 * The status of a payment. Only {@code COMPLETED} means paid.
 *
 * <pre>
 * pending ──► approved ──► confirmed ──► completed
 *    │           │             │
 *    │           ▼             ▼
 *    ▼       canceling ──► canceled
 *  failed
 * </pre>
 *
 * A status is skipped when the provider reports a later one. A bank debit passes through {@code
 * PROCESSING}.
 */
public enum PaymentStatus {
  /** The payment is stored, and the provider's answer is not known yet. */
  PENDING,
  /** The provider has accepted the payment, and will take days to complete it. */
  PROCESSING,
  /** The card is held. */
  APPROVED,
  /** Tillhouse has decided to capture the hold, and the provider has yet to report the capture. */
  CONFIRMED,
  /** Tillhouse has decided to void the hold, and the provider has yet to report the void. */
  CANCELING,
  COMPLETED,
  FAILED,
  CANCELED;

  /** The statuses that are not final. */
  public static List<PaymentStatus> unfinished() {
    return Stream.of(values()).filter(status -> !status.isFinal()).toList();
  }

  public boolean isFinal() {
    return this == COMPLETED || this == FAILED || this == CANCELED;
  }

  /**
   * The status after the provider reports the given state. A report never moves a payment
   * backwards, or out of a final status.
   */
  PaymentStatus after(PaymentFact.State reported) {
    if (isFinal()) {
      return this;
    }
    return switch (reported) {
      case HELD -> this == PENDING ? APPROVED : this;
      case PROCESSING -> this == PENDING || this == APPROVED ? PROCESSING : this;
      case COMPLETED -> COMPLETED;
      case CANCELED -> CANCELED;
      case UNPAID, FAILED -> this == CONFIRMED || this == CANCELING ? CANCELED : FAILED;
    };
  }

  /** Refuses a move, such as {@code "captured"}, unless this is the status that the move needs. */
  void require(PaymentStatus wanted, String move) {
    if (this != wanted) {
      throw Errors.INVALID_STATE.because(
          "The payment is " + Json.name(this) + ", so it cannot be " + move + ".");
    }
  }
}
