package io.tillhouse.payments.billing.plan;

import io.tillhouse.payments.charge.Funding;
import io.tillhouse.payments.input.Token;
import org.jspecify.annotations.Nullable;

/** A card for a running plan: a token, or one of the customer's saved cards. */
public record PlanCard(
    @Token @Nullable String sourceId,
    @Token @Nullable String paymentMethodId,
    @Token @Nullable String verificationToken) {
  Funding funding() {
    return new Funding(sourceId, paymentMethodId, verificationToken, false, null).requireOneCard();
  }

  boolean namesACard() {
    return sourceId != null || paymentMethodId != null;
  }

  @Override
  public String toString() {
    return "PlanCard[]";
  }
}
