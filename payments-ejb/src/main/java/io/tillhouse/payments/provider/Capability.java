package io.tillhouse.payments.provider;

/** Something that a provider can do. */
public enum Capability {
  HOSTED_CHECKOUT,
  /** When a buyer pays a checkout by card, the provider can save that card. */
  CARDS_FROM_CHECKOUT,
  CARD_PAYMENTS,
  /**
   * The provider's script renders a form in the seller's own page, and the form turns a card into a
   * token.
   */
  CARD_FORM,
  BANK_DEBITS,
  HOLDS,
  SAVED_CARDS,
  REFUNDS,
  DISPUTES,
  /** The buyer sends the money, by one of the provider's {@link Corridor}s. */
  COLLECTIONS,
  /**
   * The app starts the sale with the provider itself, and the checkout waits for the provider's
   * webhook about it.
   */
  EXTERNAL_CHECKOUT
}
