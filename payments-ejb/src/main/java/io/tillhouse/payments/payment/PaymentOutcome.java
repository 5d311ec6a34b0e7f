package io.tillhouse.payments.payment;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;

/**
 * Judges a payment as the answer to a request. Each method returns it, or throws the refusal that
 * it amounts to. A repeat under the same key is judged the same way.
 */
public final class PaymentOutcome {
  private PaymentOutcome() {}

  /** A hold that has lapsed since was still made. */
  public static Payment ofCharge(Payment payment) {
    Failure failure = payment.failure();
    boolean lapsedHold =
        payment.intent() == Intent.HOLD && payment.status() == PaymentStatus.CANCELED;
    if (failure != null && payment.status().isFinal() && !lapsedHold) {
      throw failure.asRefusal(payment.id());
    }
    return payment;
  }

  public static Payment ofCapture(Payment payment) {
    if (payment.status() == PaymentStatus.APPROVED) {
      throw cannotCaptureLess();
    }
    if (payment.status() != PaymentStatus.CONFIRMED) {
      payment.require(PaymentStatus.COMPLETED, "captured");
    }
    return payment;
  }

  public static Payment ofCancel(Payment payment) {
    if (payment.status() != PaymentStatus.CANCELING) {
      payment.require(PaymentStatus.CANCELED, "canceled");
    }
    return payment;
  }

  /** Whether there is nothing left to wait for, short of the app's own next move. */
  public static boolean isKnown(Payment payment) {
    return payment.status().isFinal() || awaitsCapture(payment);
  }

  /** Whether the card is held, and it is for the app or staff to capture or cancel. */
  public static boolean awaitsCapture(Payment payment) {
    return payment.status() == PaymentStatus.APPROVED && payment.intent() == Intent.HOLD;
  }

  static Refusal cannotCaptureLess() {
    return Errors.PARTIAL_CAPTURE_NOT_SUPPORTED.at(
        "amount",
        "The provider will not lower this hold. Capture all of it and refund the rest, or cancel it.");
  }
}
