package io.tillhouse.payments.payment;

import io.tillhouse.payments.provider.PaymentFact;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a payment stands. Only {@code COMPLETED} means paid.
 *
 * <pre>
 * pending ──► approved ──► confirmed ──► completed
 *    │           │             │
 *    │           ▼             ▼
 *    ▼       canceling ──► canceled
 *  failed
 * </pre>
 *
 * A step is skipped when the provider reports a later one. A bank debit goes by way of {@code
 * PROCESSING}.
 */
public enum PaymentStatus {
  /** Our intent is stored, and the provider's answer is not known. */
  PENDING,
  /** The provider has it and will take days. */
  PROCESSING,
  /** The card is held. */
  APPROVED,
  /** A capture is owed. */
  CONFIRMED,
  /** A void is owed. */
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

  /** Where the provider's word leads from here. It never leads back, nor out of a final status. */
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
}
