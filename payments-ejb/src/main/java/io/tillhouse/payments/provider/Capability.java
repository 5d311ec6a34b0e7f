package io.tillhouse.payments.provider;

/** Something that a provider can do. */
public enum Capability {
  HOSTED_CHECKOUT,
  CARD_PAYMENTS,
  BANK_DEBITS,
  HOLDS,
  SAVED_CARDS,
  REFUNDS,
  DISPUTES,
  /** The app starts the sale with the provider itself, and a checkout waits for word of it. */
  EXTERNAL_CHECKOUT
}
