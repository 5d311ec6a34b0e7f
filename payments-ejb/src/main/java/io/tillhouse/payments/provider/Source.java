package io.tillhouse.payments.provider;

import org.jspecify.annotations.Nullable;

/**
 * The card or bank account that a payment is charged to. It is stored encrypted and never printed.
 *
 * @param token a token from the provider's form, or the provider's id for a saved card or an
 *     earlier payment
 * @param customerId the provider's id for the customer, which is required with a saved card. It is
 *     an e-mail address if the provider keeps no customer profiles.
 */
public record Source(
    String token, @Nullable String verificationToken, @Nullable String customerId) {
  /** What a token stands for. */
  public enum Kind {
    CARD,
    SAVED_CARD,
    BANK_ACCOUNT
  }

  @Override
  public String toString() {
    return "Source[]";
  }
}
