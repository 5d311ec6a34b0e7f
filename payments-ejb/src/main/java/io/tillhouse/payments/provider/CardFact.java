package io.tillhouse.payments.provider;

import org.jspecify.annotations.Nullable;

/**
 * A saved card as the provider had it at some moment.
 *
 * @param fingerprint the same for every saving of one card number
 */
public record CardFact(
    String id,
    boolean enabled,
    @Nullable String customerId,
    @Nullable CardSummary summary,
    @Nullable String fingerprint)
    implements Fact {
  /** The provider no longer has it. */
  public static CardFact gone(String id) {
    return new CardFact(id, false, null, null, null);
  }

  /** The id is all that a charge needs, so it stays out of logs. */
  @Override
  public String toString() {
    return "CardFact[" + summary + "]";
  }
}
