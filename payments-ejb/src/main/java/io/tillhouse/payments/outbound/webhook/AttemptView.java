package io.tillhouse.payments.outbound.webhook;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An attempt in the API.
 *
 * @param latencyMs null while the attempt is under way
 */
public record AttemptView(
    String id,
    String deliveryId,
    String eventId,
    String endpointId,
    int attempt,
    @Nullable Integer statusCode,
    @Nullable Long latencyMs,
    @Nullable String error,
    @Nullable String responseBody,
    Instant attemptedAt) {}
