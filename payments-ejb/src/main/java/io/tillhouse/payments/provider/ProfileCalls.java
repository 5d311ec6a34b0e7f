package io.tillhouse.payments.provider;

import java.util.Optional;

/** The calls of a provider that keeps a profile for each customer, with their cards in it. */
public interface ProfileCalls {
  /** Returns the provider's id for the customer. */
  String createCustomer(CustomerRequest request);

  /** The id that a profile has now, which a merge changes. Empty if it was deleted. */
  Optional<String> currentCustomerId(String customerId);

  Optional<CardFact> fetchCard(String providerCardId);
}
