package io.tillhouse.payments.dispute;

import io.tillhouse.payments.payment.Payment;

/**
 * Fired inside the transaction that opens, reopens, wins or loses a dispute, while its payment is
 * locked. A dispute that is first heard of when it is over fires twice: as open, and as it ended.
 */
public record DisputeMoved(Payment payment, DisputeView dispute) {}
