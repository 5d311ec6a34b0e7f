package io.tillhouse.payments.provider;

import java.util.Optional;

/**
 * The calls of a provider that keeps a profile for each customer, and stores the customer's cards
 * in that profile.
 */
public interface ProfileCalls {
  /** Returns the provider's id for the customer. */
  String createCustomer(CustomerRequest request);

  /**
   * Returns the profile's current id, which changes when the profile is merged into another.
   * Returns empty if the profile was deleted.
   */
  Optional<String> currentCustomerId(String customerId);

  Optional<CardFact> fetchCard(String providerCardId);
}
