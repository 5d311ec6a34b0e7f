package io.tillhouse.payments.admin.report;

import io.tillhouse.payments.payment.PaymentView;
import org.jspecify.annotations.Nullable;

/**
 * A payment as staff see it in a list.
 *
 * @param email the customer's e-mail address, if known
 */
public record PaymentSummary(PaymentView payment, @Nullable String email) {
  /**
   * The payment's status, or {@code REFUNDED} or {@code PARTLY_REFUNDED} once money has gone back.
   */
  public String statusWithRefunds() {
    if (payment.refundedAmount() == 0) {
      return payment.status().name();
    }
    return payment.refundedAmount() < payment.capturedAmount() + payment.tipAmount()
        ? "PARTLY_REFUNDED"
        : "REFUNDED";
  }
}
