package io.tillhouse.payments.provider;

/** Something that a provider can do. */
public enum Capability {
  HOSTED_CHECKOUT,
  /** A checkout that is paid by card leaves that card saved. */
  CARDS_FROM_CHECKOUT,
  CARD_PAYMENTS,
  /** A script draws a form in the seller's own page, which turns a card into a token. */
  CARD_FORM,
  BANK_DEBITS,
  HOLDS,
  SAVED_CARDS,
  REFUNDS,
  DISPUTES,
  /** The buyer sends the money, by one of the provider's {@link Corridor}s. */
  COLLECTIONS,
  /** The app starts the sale with the provider itself, and a checkout waits for word of it. */
  EXTERNAL_CHECKOUT
}
