package io.tillhouse.pages.shop;

import io.tillhouse.payments.card.PaymentMethodView;
import java.time.Instant;

/** A saved card as the pages show it. */
public record CardDisplay(String id, String name, Instant savedAt) {
  static CardDisplay of(PaymentMethodView card) {
    return new CardDisplay(card.id(), BuyerText.card(card.brand(), card.last4()), card.createdAt());
  }
}
