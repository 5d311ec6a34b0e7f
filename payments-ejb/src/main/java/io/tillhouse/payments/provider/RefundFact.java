package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import org.jspecify.annotations.Nullable;

/** A refund as the provider had it at some moment. */
public record RefundFact(
    String id, String paymentId, State state, Money amount, @Nullable String reason)
    implements Fact {
  /** Where the refund stands at the provider. */
  public enum State {
    PENDING,
    COMPLETED,
    FAILED
  }
}
