package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A dispute as the provider had it at some moment.
 *
 * @param id the payment's id again, if the provider does not say which dispute it means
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
  /**
   * If not, only its state is the provider's word, and it is about the payment's latest dispute.
   */
  public boolean namesItsDispute() {
    return !id.equals(paymentId);
  }

  /** Where the dispute stands for the seller. */
  public enum State {
    OPEN,
    WON,
    LOST
  }
}
