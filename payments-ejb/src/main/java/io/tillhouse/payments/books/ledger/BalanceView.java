package io.tillhouse.payments.books.ledger;

import java.util.List;

/**
 * The balance of every ledger account in one currency. Each is positive on the account's normal
 * side, debit or credit. The first six balances add up to the sum of the last five.
 */
public record BalanceView(
    String currency,
    long pending,
    long inTransit,
    long settled,
    long fees,
    long refunds,
    long disputes,
    long sales,
    long tips,
    long customerBalances,
    long outside,
    long tax) {

  static BalanceView of(String currency, List<Posting> totals) {
    return new BalanceView(
        currency,
        Posting.sumOn(LedgerAccount.PENDING, totals),
        Posting.sumOn(LedgerAccount.IN_TRANSIT, totals),
        Posting.sumOn(LedgerAccount.SETTLED, totals),
        Posting.sumOn(LedgerAccount.FEES, totals),
        Posting.sumOn(LedgerAccount.REFUNDS, totals),
        Posting.sumOn(LedgerAccount.DISPUTES, totals),
        -Posting.sumOn(LedgerAccount.SALES, totals),
        -Posting.sumOn(LedgerAccount.TIPS, totals),
        -Posting.sumOn(LedgerAccount.CUSTOMER_BALANCES, totals),
        -Posting.sumOn(LedgerAccount.OUTSIDE, totals),
        -Posting.sumOn(LedgerAccount.TAX, totals));
  }
}
