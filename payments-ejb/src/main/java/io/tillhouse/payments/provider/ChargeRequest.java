package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Everything that goes into creating a payment, so that a retry sends the same.
 *
 * @param paymentId ours: the provider's idempotency key, and its reference
 * @param madeAt in real time, for finding the payment in the provider's lists
 */
public record ChargeRequest(
    String paymentId,
    String locationId,
    Money amount,
    boolean holdOnly,
    Source source,
    @Nullable String note,
    Instant madeAt) {}
