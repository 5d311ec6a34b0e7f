package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * A request to create a refund. It holds every input, so that a retry sends the same request.
 *
 * @param key the idempotency key
 */
public record RefundRequest(
    String key, String providerPaymentId, Money amount, @Nullable String reason) {}
