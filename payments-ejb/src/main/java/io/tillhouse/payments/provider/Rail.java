package io.tillhouse.payments.provider;

/** A way for a buyer to send money. */
public enum Rail {
  /** A transfer to a temporary account. */
  BANK,
  /** A mobile money prompt on the buyer's phone. */
  MOMO,
  /** An instant transfer, made on a hosted page. */
  EFT
}
