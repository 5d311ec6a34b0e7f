package io.tillhouse.payments.payment;

/**
 * Fired inside the transaction that moves a payment or learns something new of it, while its row is
 * locked and after its own effects.
 */
public record PaymentChanged(
    Payment payment, PaymentStatus statusBefore, ProviderReport reportedBefore) {
  /** Also true of money that turns up after the payment was given up. */
  public boolean tookMoney() {
    return payment.reported().isCaptured() && !reportedBefore.isCaptured();
  }
}
