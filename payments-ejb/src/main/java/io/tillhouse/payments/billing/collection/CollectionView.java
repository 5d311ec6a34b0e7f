package io.tillhouse.payments.billing.collection;

import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.provider.Instructions;
import io.tillhouse.payments.provider.Rail;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A collection in the API.
 *
 * @param instructions null until the provider has given them
 * @param paymentId the collection's only payment, which records any money that arrives
 * @param order the lines of a sale of products
 */
public record CollectionView(
    String id,
    CollectionStatus status,
    long amount,
    String currency,
    String country,
    Rail rail,
    @Nullable Instructions instructions,
    Instant expiresAt,
    String paymentId,
    @Nullable Failure failure,
    String provider,
    String customerId,
    @Nullable String productId,
    @Nullable String reference,
    Map<String, String> metadata,
    CollectionCommand.Origin source,
    boolean livemode,
    Instant createdAt,
    long version,
    @Nullable PricedOrder order)
    implements ApiObject {}
