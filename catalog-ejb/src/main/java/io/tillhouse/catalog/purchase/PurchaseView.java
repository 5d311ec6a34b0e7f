package io.tillhouse.catalog.purchase;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A purchase in the API. */
public record PurchaseView(
    String id,
    String customerId,
    String productId,
    String paymentId,
    Purchase.Status status,
    Instant createdAt,
    @Nullable Instant revokedAt,
    long version)
    implements ApiObject {}
