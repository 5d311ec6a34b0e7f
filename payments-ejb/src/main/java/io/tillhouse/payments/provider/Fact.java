package io.tillhouse.payments.provider;

import org.jspecify.annotations.Nullable;

/** Something that a provider has reported, whether in a reply, a webhook or a list. */
public sealed interface Fact
    permits PaymentFact,
        RefundFact,
        DisputeFact,
        PayoutFact,
        CardFact,
        Fact.CardDisputed,
        Fact.CustomerGone,
        Fact.AccessRevoked {
  /**
   * A customer profile no longer exists at the provider.
   *
   * @param successorId the id of the profile that it was merged into, or null if it was deleted
   */
  record CustomerGone(String id, @Nullable String successorId) implements Fact {}

  /**
   * A buyer disputes a payment made with this saved card. The payment need not be one that
   * Tillhouse requested.
   */
  record CardDisputed(String cardId) implements Fact {
    @Override
    public String toString() {
      return "CardDisputed[]";
    }
  }

  /** The seller has withdrawn an application's access. */
  record AccessRevoked() implements Fact {}
}
