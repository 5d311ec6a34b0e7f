package io.tillhouse.catalog.counter;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A change to a counter's totals that is not a sale, in the API.
 *
 * @param providerOrderId the refunded order, or null if a person or an app made the adjustment
 */
public record AdjustmentView(
    String id,
    String counterId,
    long itemCount,
    long amount,
    String currency,
    String reason,
    @Nullable String providerOrderId,
    Instant createdAt)
    implements ApiObject {}
