package io.tillhouse.payments.payment;

/** What is to happen once the provider accepts a payment. */
public enum Intent {
  /** Nothing: the provider takes the money by itself, as on its own page. */
  CHARGE,
  /** Nothing: the buyer sends the money, and only the exact amount buys the goods. */
  COLLECTION,
  /** The card stays held until the app captures or cancels. */
  HOLD,
  /** The card is held, the work is done, and only then is the money taken. */
  PAID_ACTION,
  /** The goods are handed over on the provider's word. It takes no money: its instalments do. */
  FINANCED,
  /** Nothing: it is part of a price that the provider financed, and buys nothing by itself. */
  INSTALLMENT
}
