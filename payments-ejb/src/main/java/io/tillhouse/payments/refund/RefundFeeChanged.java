package io.tillhouse.payments.refund;

import io.tillhouse.payments.payment.Payment;

/**
 * Fired inside the transaction that learns of a refund's fee, while its payment is locked.
 *
 * @param feeEntries how many the provider has reported by now
 * @param difference negative when the provider gives back some of the payment's fee
 */
public record RefundFeeChanged(Payment payment, String refundId, int feeEntries, long difference) {}
