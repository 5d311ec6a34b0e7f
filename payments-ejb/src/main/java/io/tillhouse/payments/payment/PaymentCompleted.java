package io.tillhouse.payments.payment;

/** Fired inside the transaction that completes a payment, while its row is locked. */
public record PaymentCompleted(Payment payment) {}
