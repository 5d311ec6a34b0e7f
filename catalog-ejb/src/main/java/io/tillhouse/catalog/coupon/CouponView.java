package io.tillhouse.catalog.coupon;

import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.json.Editable;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A coupon in the API.
 *
 * @param id the code
 * @param productIds empty if it is for all products
 * @param timesRedeemed its uses by sales that were paid, even if they were refunded later
 * @param timesHeld its uses by sales that are under way. They count towards its limits.
 */
public record CouponView(
    String id,
    String code,
    @Nullable BigDecimal percentOff,
    @Nullable Long amountOff,
    @Nullable String currency,
    List<String> productIds,
    @Nullable Integer maxRedemptions,
    boolean oncePerCustomer,
    @Nullable Instant expiresAt,
    @Nullable Integer periods,
    boolean active,
    int timesRedeemed,
    int timesHeld,
    Instant createdAt,
    long version)
    implements ApiObject, Editable {
  @Override
  public String etag() {
    return Editable.tagOf(
        percentOff,
        amountOff,
        currency,
        productIds,
        maxRedemptions,
        oncePerCustomer,
        expiresAt,
        periods,
        active);
  }
}
