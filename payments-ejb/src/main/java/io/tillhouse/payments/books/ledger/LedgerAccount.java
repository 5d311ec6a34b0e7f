package io.tillhouse.payments.books.ledger;

import io.tillhouse.payments.input.Fields;
import org.jspecify.annotations.Nullable;

/** An account in the ledger. An entry's amount is a debit if positive, and a credit if negative. */
public enum LedgerAccount {
  /** Money that the provider holds for the seller. */
  PENDING,
  /** Payouts on their way to the bank. */
  IN_TRANSIT,
  /** Payouts that reached the bank. */
  SETTLED,
  SALES,
  TIPS,
  FEES,
  REFUNDS,
  DISPUTES,
  /** What customers have deposited and not yet spent. */
  CUSTOMER_BALANCES,
  /** The part of payouts that did not come through Tillhouse, such as in-person sales. */
  OUTSIDE,
  /** The tax that buyers have paid. Sales, refunds and disputes are net of it. */
  TAX;

  /** The account that a list's {@code account} filter names, if it was given. */
  public static @Nullable LedgerAccount named(@Nullable String text) {
    return Fields.choice("account", text, LedgerAccount.class);
  }
}
