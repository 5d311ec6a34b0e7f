package io.tillhouse.catalog.sales;

import io.tillhouse.payments.billing.collection.CollectionCommand;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.input.Metadata;
import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Rail;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request for a collection. With products, the amount and the currency may be left out. */
public record NewCollection(
    @Size(max = 100) @Nullable String productId,
    @Size(min = 1, max = PricedOrder.MAX_LINES) @Nullable List<@NotNull @Valid CartItem> items,
    @Size(max = 100) @Nullable String coupon,
    @Min(1) @Max(Money.MAX_AMOUNT) @Nullable Long amount,
    @CurrencyCode @Nullable String currency,
    @NotNull
        @Pattern(regexp = "[A-Za-z]{2}", message = "must be a country's two letters, such as NG")
        String country,
    @NotNull Rail rail,
    @NotNull @Valid Buyer customer,
    @Pattern(regexp = "\\+?[0-9]{9,15}", message = "must be 9 to 15 digits, with or without a +")
        @Nullable String phone,
    @Size(max = 20) @Nullable String network,
    @Size(max = 255) @Nullable String reference,
    @Size(min = 1, max = 500) @Nullable String description,
    @Metadata @Nullable Map<String, String> metadata,
    @Nullable String provider) {

  /**
   * An amount or currency given with products must match the order's total, so that the buyer is
   * told the right figure.
   */
  void requireAgreesWith(Money price) {
    if (currency != null && !currency.equalsIgnoreCase(price.currency())) {
      throw Errors.INVALID_FIELD.at(
          "currency", "currency must be the order's, " + price.currency());
    }
    if (amount != null && amount != price.amount()) {
      throw Errors.INVALID_FIELD.at(
          "amount", "amount must be the order's total, " + price.amount());
    }
  }

  CollectionCommand toCommand(Offer offer, CollectionCommand.Origin origin) {
    return new CollectionCommand(
        offer,
        customer,
        country,
        rail,
        phone,
        network,
        provider,
        origin,
        Labels.of(reference, description, metadata));
  }

  Cart cart() {
    return new Cart(productId, items, coupon);
  }
}
