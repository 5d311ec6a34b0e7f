package io.tillhouse.payments.ledger;

/** An account of the books. An entry's amount is a debit if positive, and a credit if negative. */
public enum LedgerAccount {
  /** Money that the provider holds for the seller. */
  PENDING,
  SALES,
  /** What customers have deposited and not yet spent. */
  CUSTOMER_BALANCES
}
