package io.tillhouse.catalog.sales;

import io.tillhouse.payments.money.pricing.PricedLine;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * A product in a request's {@code items}.
 *
 * @param quantity 1 if it is not given
 */
public record CartItem(
    @NotNull @Size(max = 100) String productId,
    @Min(1) @Max(PricedLine.MAX_QUANTITY) @Nullable Integer quantity) {}
