package io.tillhouse.payments.payment;

/**
 * One change to a locked payment.
 *
 * @param payment as it is after the change
 */
public record PaymentChange(
    Payment payment, PaymentStatus statusBefore, ProviderReport reportedBefore) {
  /** Notes how the payment stands. Call it before changing the payment. */
  static PaymentChange startingFrom(Payment payment) {
    return new PaymentChange(payment, payment.status(), payment.reported());
  }

  public boolean changedStatus() {
    return payment.status() != statusBefore;
  }

  /** Also true of money that arrives after the payment has failed or been canceled. */
  public boolean tookMoney() {
    return payment.reported().isCaptured() && !reportedBefore.isCaptured();
  }

  boolean changedAnything() {
    return changedStatus() || !payment.reported().equals(reportedBefore);
  }
}
