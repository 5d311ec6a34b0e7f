package io.tillhouse.pages.shop;

import io.tillhouse.payments.card.PaymentMethodView;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A saved card as the pages show it.
 *
 * @param expiry such as {@code 04/2030}, if the provider has told it
 * @param providerCardId set if the card form is to have the bank check the buyer
 */
public record CardDisplay(
    String id,
    String name,
    @Nullable String expiry,
    Instant savedAt,
    @Nullable String providerCardId) {

  static CardDisplay of(PaymentMethodView card, @Nullable String providerCardId, BuyerText text) {
    return new CardDisplay(
        card.id(),
        text.card(card.brand(), card.last4()),
        card.expMonth() == null || card.expYear() == null
            ? null
            : "%02d/%d".formatted(card.expMonth(), card.expYear()),
        card.createdAt(),
        providerCardId);
  }
}
