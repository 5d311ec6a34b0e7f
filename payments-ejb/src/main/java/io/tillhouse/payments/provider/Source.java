package io.tillhouse.payments.provider;

import org.jspecify.annotations.Nullable;

/**
 * What a payment draws on. Stored encrypted, and never printed.
 *
 * @param token from the provider's form, or its id for a saved card or an earlier payment
 * @param customerId the provider's, which a saved card needs; an e-mail address where the provider
 *     keeps no profiles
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
