package io.tillhouse.payments.books.ledger;

import java.util.List;

/**
 * Every account of one currency, each positive on its usual side. The first six add up to the last
 * four.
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
    long outside) {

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
        -Posting.sumOn(LedgerAccount.OUTSIDE, totals));
  }
}
