package io.tillhouse.payments.books.ledger;

import java.time.Instant;

/**
 * One side of a ledger transaction.
 *
 * @param amount positive for a debit, negative for a credit
 * @param objectId the object that the entry is about, such as a payment, a refund, a dispute or a
 *     payout
 */
public record LedgerEntry(
    String id,
    String transactionId,
    LedgerAccount account,
    long amount,
    String currency,
    String objectId,
    Instant createdAt) {
  static final String DEBIT = "dr";
  static final String CREDIT = "cr";
}
