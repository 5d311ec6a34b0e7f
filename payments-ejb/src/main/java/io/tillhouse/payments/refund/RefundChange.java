package io.tillhouse.payments.refund;

import io.tillhouse.payments.payment.Payment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One change to a refund. The refund and its payment are both locked.
 *
 * @param refund the refund as it is after the change
 */
public record RefundChange(
    Payment payment,
    Refund refund,
    Refund.Status statusBefore,
    boolean wasUnanswered,
    long feeBefore,
    @Nullable String lineRefundBefore) {
  /** Records the refund's current state. Call this before changing the refund. */
  static RefundChange startingFrom(Payment payment, Refund refund) {
    return new RefundChange(
        payment,
        refund,
        refund.status(),
        refund.isUnanswered(),
        refund.feeAmount(),
        refund.lineRefundId());
  }

  /**
   * Whether this change is the provider's first report of the refund, and the refund has not
   * failed.
   */
  public boolean wasAccepted() {
    return wasUnanswered && !refund.isUnanswered() && refund.status() != Refund.Status.FAILED;
  }

  /** A request for lines can take over an earlier refund: see {@link LineRefundPlanner.Plan}. */
  public boolean gotLinesAfterCompleting() {
    return statusBefore == Refund.Status.COMPLETED
        && !Objects.equals(lineRefundBefore, refund.lineRefundId());
  }

  public boolean movedTo(Refund.Status status) {
    return statusBefore != status && refund.status() == status;
  }

  /** Negative when the provider gives back some of the payment's fee. */
  public long feeDifference() {
    return refund.feeAmount() - feeBefore;
  }
}
