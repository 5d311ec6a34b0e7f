package io.tillhouse.payments.charge;

import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Where the money comes from: a token, a saved card, or both. With both, the token is what the
 * provider's card form gave when it verified the buyer for that saved card.
 */
public record Funding(
    @Nullable String sourceId,
    @Nullable String paymentMethodId,
    @Nullable String verificationToken,
    boolean saveCard,
    @Nullable String provider) {
  public Funding {
    if (paymentMethodId == null) {
      Fields.required("source_id", sourceId, "without payment_method_id");
    } else {
      Fields.absent("save_card", saveCard ? "true" : null, "with payment_method_id");
    }
  }

  @Override
  public String toString() {
    return "Funding[" + paymentMethodId + "]";
  }

  /** For a request that takes a token or a saved card, but not the two together. */
  public Funding requireOneCard() {
    if (paymentMethodId != null) {
      Fields.absent("source_id", sourceId, "with payment_method_id");
    }
    return this;
  }

  /** Has a refusal of the card name the field that the card was given in. */
  public Refusal nameSourceIn(Refusal refusal) {
    return sourceId != null ? refusal : refusal.renaming("source_id", "payment_method_id");
  }
}
