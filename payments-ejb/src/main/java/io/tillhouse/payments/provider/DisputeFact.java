package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A dispute as the provider had it at some moment.
 *
 * @param fee what the provider charges for the dispute, if it says so here
 * @param version rises with every change at the provider
 */
public record DisputeFact(
    String id,
    String paymentId,
    State state,
    Money amount,
    @Nullable Long fee,
    String reason,
    @Nullable Instant dueAt,
    int version)
    implements Fact {
  /** Where the dispute stands for the seller. */
  public enum State {
    OPEN,
    WON,
    LOST
  }
}
