package io.tillhouse.payments.refund;

import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.payment.Failure;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A refund in the API. */
public record RefundView(
    String id,
    String paymentId,
    long amount,
    String currency,
    @Nullable String reason,
    Refund.Status status,
    @Nullable String providerRefundId,
    @Nullable Failure failure,
    Instant createdAt,
    long version)
    implements ApiObject {}
