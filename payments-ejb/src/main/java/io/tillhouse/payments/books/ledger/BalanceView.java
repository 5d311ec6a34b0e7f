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

  static BalanceView of(String currency, List<Movement> totals) {
    return new BalanceView(
        currency,
        Movement.sumOn(LedgerAccount.PENDING, totals),
        Movement.sumOn(LedgerAccount.IN_TRANSIT, totals),
        Movement.sumOn(LedgerAccount.SETTLED, totals),
        Movement.sumOn(LedgerAccount.FEES, totals),
        Movement.sumOn(LedgerAccount.REFUNDS, totals),
        Movement.sumOn(LedgerAccount.DISPUTES, totals),
        -Movement.sumOn(LedgerAccount.SALES, totals),
        -Movement.sumOn(LedgerAccount.TIPS, totals),
        -Movement.sumOn(LedgerAccount.CUSTOMER_BALANCES, totals),
        -Movement.sumOn(LedgerAccount.OUTSIDE, totals));
  }
}
