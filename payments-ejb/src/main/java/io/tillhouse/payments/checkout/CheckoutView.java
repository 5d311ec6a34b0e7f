package io.tillhouse.payments.checkout;

import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.money.pricing.PricedOrder;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A checkout in the API.
 *
 * @param url the provider's page. It is null until the provider has made the page, and always null
 *     if the app starts the sale with the provider itself.
 * @param provider {@code none} if a coupon has left nothing to pay
 * @param providerPaymentId the provider's id for the payment, if the app has supplied it
 * @param order the lines of a sale of products
 */
public record CheckoutView(
    String id,
    @Nullable String url,
    CheckoutStatus status,
    long amount,
    String currency,
    @Nullable String paymentId,
    String provider,
    @Nullable String providerPaymentId,
    String customerId,
    @Nullable String productId,
    String description,
    @Nullable String reference,
    Map<String, String> metadata,
    Instant expiresAt,
    Instant createdAt,
    long version,
    @Nullable PricedOrder order)
    implements ApiObject {}
