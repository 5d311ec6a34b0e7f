package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.charge.Funding;
import io.tillhouse.payments.input.Token;
import org.jspecify.annotations.Nullable;

/** What to pay a deposit with: a token, or one of the customer's saved cards. */
public record DepositConfirmation(
    @Token @Nullable String sourceId,
    @Token @Nullable String paymentMethodId,
    @Token @Nullable String verificationToken,
    @Nullable String provider) {
  Funding funding() {
    return new Funding(sourceId, paymentMethodId, verificationToken, false, provider)
        .requireOneCard();
  }

  @Override
  public String toString() {
    return "DepositConfirmation[" + paymentMethodId + "]";
  }
}
