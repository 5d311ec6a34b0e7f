package io.tillhouse.payments.provider;

import org.jspecify.annotations.Nullable;

/** Something that a provider says is so, whether in a reply, a webhook or a list. */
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
   * A customer profile no longer exists.
   *
   * @param successorId the profile that it was merged into; null if it was deleted
   */
  record CustomerGone(String id, @Nullable String successorId) implements Fact {}

  /** A buyer contests a payment made with this saved card, whoever asked for the payment. */
  record CardDisputed(String cardId) implements Fact {
    @Override
    public String toString() {
      return "CardDisputed[]";
    }
  }

  /** The seller has withdrawn an application's access. */
  record AccessRevoked() implements Fact {}
}
