package io.tillhouse.payments.card;

/** What the provider's card form needs to verify the buyer for a saved card. */
public record CardFormView(String providerCardId) {
  @Override
  public String toString() {
    return "CardFormView[]";
  }
}
