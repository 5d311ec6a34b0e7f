package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A payout as the provider had it at some moment.
 *
 * @param amount negative when the provider draws on the seller's bank account
 * @param fee what the payout itself cost, as an instant one does
 * @param itemized whether it has entries, and is not an advance on a later payout
 * @param sentAt by the provider's clock
 */
public record PayoutFact(
    String id,
    State state,
    Money amount,
    long fee,
    boolean itemized,
    String locationId,
    Instant sentAt,
    @Nullable LocalDate arrivalDate)
    implements Fact {

  /** In the only order in which they can follow each other: a bank can send a paid one back. */
  public enum State {
    SENT,
    PAID,
    FAILED
  }
}
