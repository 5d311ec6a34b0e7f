package io.tillhouse.catalog.sales;

import io.tillhouse.payments.charge.ChargeOrder;
import io.tillhouse.payments.charge.Funding;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.input.Durations;
import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.input.Metadata;
import io.tillhouse.payments.input.Token;
import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.problem.Errors;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request for a payment: for products or an amount, from a token or a saved card.
 *
 * @param uniqueReference whether to refuse it while a payment with its reference is under way, held
 *     or completed
 * @param holdFor an ISO 8601 duration, after which a hold that has not been captured is voided
 * @param offSession whether the seller makes the charge without the buyer
 */
public record NewPayment(
    @Size(max = 100) @Nullable String productId,
    @Size(min = 1, max = PricedOrder.MAX_LINES) @Nullable List<@NotNull @Valid CartItem> items,
    @Size(max = 100) @Nullable String coupon,
    @Min(1) @Max(Money.MAX_AMOUNT) @Nullable Long amount,
    @CurrencyCode @Nullable String currency,
    @Token @Nullable String sourceId,
    @Token @Nullable String paymentMethodId,
    @Token @Nullable String verificationToken,
    @Nullable Boolean capture,
    @Nullable Boolean saveCard,
    @Valid @Nullable Buyer customer,
    @Size(max = 255) @Nullable String reference,
    @Size(max = 500) @Nullable String description,
    @Metadata @Nullable Map<String, String> metadata,
    @Nullable String provider,
    @Nullable Boolean uniqueReference,
    @Nullable String holdFor,
    @Nullable Boolean offSession) {
  private static final Duration SHORTEST_HOLD = Duration.ofSeconds(1);
  private static final Duration LONGEST_HOLD = Duration.ofDays(30);

  boolean capturesAtOnce() {
    return !Boolean.FALSE.equals(capture);
  }

  ChargeOrder toOrder(Offer offer, boolean isFromShop) {
    boolean unique = Boolean.TRUE.equals(uniqueReference);
    if (unique && (reference == null || reference.isEmpty())) {
      throw Errors.INVALID_FIELD.at("reference", "reference is required with unique_reference");
    }
    if (capturesAtOnce()) {
      Fields.absent("hold_for", holdFor, "unless capture is false");
    }
    return new ChargeOrder(
        offer,
        new Funding(
            sourceId, paymentMethodId, verificationToken, Boolean.TRUE.equals(saveCard), provider),
        customer,
        capturesAtOnce(),
        Labels.of(reference, description, metadata),
        null,
        unique,
        holdFor == null ? null : Durations.parse("hold_for", holdFor, SHORTEST_HOLD, LONGEST_HOLD),
        Boolean.TRUE.equals(offSession),
        isFromShop);
  }

  @Override
  public String toString() {
    return "NewPayment[" + reference + "]";
  }

  Cart cart() {
    return new Cart(productId, items, coupon);
  }
}
