package io.tillhouse.payments.payment;

/**
 * One change to a payment, made while the payment is locked.
 *
 * @param payment the payment as it is after the change
 */
public record PaymentChange(
    Payment payment, PaymentStatus statusBefore, ProviderReport reportedBefore) {
  /** Records the payment's current state. Call this before changing the payment. */
  static PaymentChange startingFrom(Payment payment) {
    return new PaymentChange(payment, payment.status(), payment.reported());
  }

  public boolean changedStatus() {
    return payment.status() != statusBefore;
  }

  /**
   * Whether this change is the first report that money was captured. That can happen even after the
   * payment has failed or been canceled.
   */
  public boolean tookMoney() {
    return payment.reported().isCaptured() && !reportedBefore.isCaptured();
  }

  boolean changedAnything() {
    return changedStatus() || !payment.reported().equals(reportedBefore);
  }
}
