package io.tillhouse.payments.books.ledger;

import io.tillhouse.payments.money.Money;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;

/**
 * A positive amount moving from one account to another. The debit and the credit share the one
 * amount, so a posting always balances.
 */
@Embeddable
record Posting(
    long amount,
    String currency,
    @Enumerated(EnumType.STRING) LedgerAccount debit,
    @Enumerated(EnumType.STRING) LedgerAccount credit) {

  /** A negative amount swaps the debit and the credit. */
  static Posting of(Money money, LedgerAccount debit, LedgerAccount credit) {
    return money.amount() < 0
        ? new Posting(-money.amount(), money.currency(), credit, debit)
        : new Posting(money.amount(), money.currency(), debit, credit);
  }

  static long sumOn(LedgerAccount account, List<Posting> postings) {
    return postings.stream().mapToLong(posting -> posting.on(account)).sum();
  }

  /** Returns what this posting adds to the account's balance. */
  long on(LedgerAccount account) {
    return (account == debit ? amount : 0) - (account == credit ? amount : 0);
  }

  Posting withAmount(long other) {
    return new Posting(other, currency, debit, credit);
  }
}
