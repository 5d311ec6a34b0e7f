package io.tillhouse.payments.refund;

import io.tillhouse.payments.payment.Payment;

/** Fired inside the transaction that completes a refund, while its payment is locked. */
public record RefundCompleted(Payment payment, RefundView refund) {}
