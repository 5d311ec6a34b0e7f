package io.tillhouse.payments.card;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A saved card in the API. */
public record PaymentMethodView(
    String id,
    String customerId,
    @Nullable String brand,
    @Nullable String last4,
    @Nullable Integer expMonth,
    @Nullable Integer expYear,
    PaymentMethod.Status status,
    Instant createdAt,
    long version)
    implements ApiObject {}
