package io.tillhouse.catalog.sales;

import io.tillhouse.payments.charge.Funding;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.input.Metadata;
import io.tillhouse.payments.input.Token;
import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request for a payment: for a product or an amount, from a token or a saved card. */
public record NewPayment(
    @Size(max = 100) @Nullable String productId,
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
    @Nullable String provider) {
  public static NewPayment bySavedCard(String productId, String cardId, Buyer buyer) {
    return new NewPayment(
        productId, null, null, null, cardId, null, null, null, buyer, null, null, null, null);
  }

  Funding funding() {
    return new Funding(
        sourceId, paymentMethodId, verificationToken, Boolean.TRUE.equals(saveCard), provider);
  }

  @Override
  public String toString() {
    return "NewPayment[" + reference + "]";
  }
}
