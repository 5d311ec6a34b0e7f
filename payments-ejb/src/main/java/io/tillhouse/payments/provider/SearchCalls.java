package io.tillhouse.payments.provider;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** For a provider that cannot look a payment up by our key, and shows that key only in a list. */
public interface SearchCalls {
  /** Lists the payments that were created in a period, both ends included, oldest first. */
  void eachPaymentBetween(Instant from, Instant until, String locationId, Consumer<Listed> each);

  /**
   * A payment in the list.
   *
   * @param key the {@link ChargeRequest#key} that it was made under, if it has one
   */
  record Listed(String id, @Nullable String key, @Nullable Instant createdAt) {}

  /** If one request made several payments, one that took money comes before one that did not. */
  static Optional<PaymentFact> likeliest(List<PaymentFact> made) {
    return made.stream()
        .min(
            Comparator.comparing((PaymentFact fact) -> fact.state().tookNothing())
                .thenComparing(fact -> fact.state() != PaymentFact.State.COMPLETED));
  }
}
