package io.tillhouse.payments.provider.selftest;

import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.Credentials;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.Processor;
import io.tillhouse.payments.provider.Source;
import java.util.List;
import java.util.stream.Stream;

/** An adapter's part of the self-test. It is a CDI bean in the adapter's package. */
public interface ProviderChecks {
  Processor provider();

  /** In the order in which they run, between the check of the credentials and the cleanup. */
  List<Check> checks();

  /** Whether the credentials are certain to move no real money. */
  boolean areForTesting(Credentials credentials);

  /** Whether the server's settings send the calls elsewhere than to the provider itself. */
  boolean isStandIn();

  /** The price of a test sale, in minor units. A third of it is above the provider's minimum. */
  long price();

  /** A card that can be charged any number of times. */
  Source goodCard(TestAccount account);

  /** Saves a card that no other check uses, through {@link TestAccount#saveCard}. */
  Source newSavedCard(TestAccount account);

  /** A gateway that asks for one payment on each page of a list. */
  Gateway connectWithPagesOfOne(Credentials credentials);

  /** Only a provider that has {@link Gateway#profiles} is asked. */
  default void deleteCustomer(Credentials credentials, String customerId) {
    throw new UnsupportedOperationException();
  }

  /** For a provider that saves the card of a payment without being asked. */
  default void removeCardSavedBy(TestAccount account, ChargeRequest request, PaymentFact paid) {}

  /** Names what the cleanup cannot remove at this provider, such as "its payments". */
  String whatStays();

  /** Every check of a whole run. */
  default List<Check> all() {
    return Stream.of(List.of(AccountChecks.CREDENTIALS), checks(), List.of(Cleanup.CHECK))
        .flatMap(List::stream)
        .toList();
  }
}
