package io.tillhouse.payments.dispute;

import io.tillhouse.payments.payment.Payment;

/**
 * Fired inside the transaction that changes a dispute's details, such as its amount or its fee, but
 * not its status. Its payment is locked.
 */
public record DisputeRevised(Payment payment, DisputeView dispute) {}
