package io.tillhouse.payments.charge;

import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Where the money comes from: a token or a saved card, and never both. */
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
      Fields.absent("source_id", sourceId, "with payment_method_id");
      Fields.absent("save_card", saveCard ? "true" : null, "with payment_method_id");
    }
  }

  @Override
  public String toString() {
    return "Funding[" + paymentMethodId + "]";
  }

  /** Has a refusal of the card name the field that the card was given in. */
  public Refusal nameSourceIn(Refusal refusal) {
    return paymentMethodId == null ? refusal : refusal.renaming("source_id", "payment_method_id");
  }
}
