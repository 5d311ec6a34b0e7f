package io.tillhouse.pages.shop;

import io.tillhouse.payments.card.PaymentMethodView;
import java.time.Instant;

/** A saved card as the pages show it. */
public record CardLine(String id, String name, Instant savedAt) {
  static CardLine of(PaymentMethodView card) {
    return new CardLine(card.id(), Wording.card(card.brand(), card.last4()), card.createdAt());
  }
}
