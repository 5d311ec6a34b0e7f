package io.tillhouse.payments.provider;

import org.jspecify.annotations.Nullable;

/** A saved card as the provider had it at some moment. */
public record CardFact(
    String id, boolean enabled, @Nullable String customerId, @Nullable CardSummary summary)
    implements Fact {
  /** The id is all that a charge needs, so it stays out of logs. */
  @Override
  public String toString() {
    return "CardFact[" + summary + "]";
  }
}
