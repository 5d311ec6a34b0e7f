package io.tillhouse.catalog.purchase;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A purchase in the API. */
public record PurchaseView(
    String id,
    String customerId,
    String productId,
    int quantity,
    Purchase.Source source,
    @Nullable String paymentId,
    @Nullable String reason,
    Purchase.Status status,
    Instant createdAt,
    @Nullable Instant expiresAt,
    @Nullable Instant revokedAt,
    long version)
    implements ApiObject {}
