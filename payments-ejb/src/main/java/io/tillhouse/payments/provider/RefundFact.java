package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A refund as the provider had it at some moment.
 *
 * @param fees every fee entry so far; one that gives back part of the payment's fee is negative
 * @param requestKey what the refund bears in the place for our key, if the provider has one
 */
public record RefundFact(
    String id,
    String paymentId,
    State state,
    Money amount,
    List<Long> fees,
    @Nullable String reason,
    @Nullable String requestKey)
    implements Fact {

  /** Where the refund stands at the provider. */
  public enum State {
    PENDING,
    COMPLETED,
    FAILED
  }
}
