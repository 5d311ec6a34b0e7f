package io.tillhouse.payments.payment;

import io.tillhouse.payments.money.Money;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When a payment's money reached the seller's bank.
 *
 * @param settledAt null until it has
 * @param settledAmount what was paid out for this payment alone. It is zero if the money went in a
 *     payout, because the payout is then what the ledger books.
 */
@Embeddable
public record Settlement(@Nullable Instant settledAt, long settledAmount) {
  static final Settlement NONE = new Settlement(null, 0);

  public static Settlement inPayout(Instant at) {
    return new Settlement(at, 0);
  }

  /** For a provider that reports each payment's settlement, and has no payouts to show. */
  public static Settlement alone(Instant at, Money amount) {
    return new Settlement(at, amount.amount());
  }
}
