package io.tillhouse.catalog.sales;

import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.input.HttpUrl;
import io.tillhouse.payments.input.Metadata;
import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.pricing.PricedOrder;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request for a checkout: for products, or else for an amount. */
public record NewCheckout(
    @Size(max = 100) @Nullable String productId,
    @Size(min = 1, max = PricedOrder.MAX_LINES) @Nullable List<@NotNull @Valid CartItem> items,
    @Size(max = 100) @Nullable String coupon,
    @Min(1) @Max(Money.MAX_AMOUNT) @Nullable Long amount,
    @CurrencyCode @Nullable String currency,
    @Size(min = 1, max = 500) @Nullable String description,
    @NotNull @Valid Buyer customer,
    @HttpUrl @Nullable String redirectUrl,
    @Size(max = 255) @Nullable String reference,
    @Metadata @Nullable Map<String, String> metadata,
    @Nullable String provider,
    @Nullable Boolean saveCard,
    @AssertTrue(
            message =
                "cannot be false: a hosted page cannot hold a card. Use POST /payments with capture: false")
        @Nullable Boolean capture) {

  Cart cart() {
    return new Cart(productId, items, coupon);
  }
}
