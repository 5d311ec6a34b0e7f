package io.tillhouse.catalog.coupon;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import io.tillhouse.payments.json.TimeDeserializer;
import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A coupon as the app submits it. An existing coupon keeps the fields that are left out, and null
 * clears one.
 *
 * @param percentOff a number or a string. A coupon has this or {@code amount_off}.
 * @param productIds the products that it is for. With none, it is for all.
 * @param periods for how many billed periods of a subscription it lasts
 */
public record CouponDetails(
    @Nullable Object percentOff,
    @Min(1) @Max(Money.MAX_AMOUNT) @Nullable Long amountOff,
    @CurrencyCode @Nullable String currency,
    @Size(max = 1000) @Nullable List<@NotBlank @Size(max = 100) String> productIds,
    @Min(1) @Nullable Integer maxRedemptions,
    @Nullable Boolean oncePerCustomer,
    @JsonDeserialize(using = TimeDeserializer.class) @Nullable Instant expiresAt,
    @Min(1) @Nullable Integer periods,
    @Nullable Boolean active) {}
