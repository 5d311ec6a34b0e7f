package io.tillhouse.payments.payment;

import io.tillhouse.payments.money.Money;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When a payment's money reached the seller's bank.
 *
 * @param settledAt null until the money has reached the bank
 * @param settledAmount the amount paid out for this payment alone. It is zero if the money was part
 *     of a payout, because the ledger then records the payout instead.
 * @param transferId the payout that carries the money, from when it is sent and unless it fails
 */
@Embeddable
public record Settlement(
    @Nullable Instant settledAt, long settledAmount, @Nullable String transferId) {
  static final Settlement NONE = new Settlement(null, 0, null);

  public static Settlement inPayout(Instant at) {
    return new Settlement(at, 0, null);
  }

  /**
   * For a provider that reports the settlement of each payment separately, and reports no payouts.
   */
  public static Settlement alone(Instant at, Money amount) {
    return new Settlement(at, amount.amount(), null);
  }

  Settlement inTransfer(@Nullable String id) {
    return new Settlement(settledAt, settledAmount, id);
  }
}
