package io.tillhouse.catalog.storefront;

import io.tillhouse.catalog.shopper.AttemptLimiter;
import io.tillhouse.catalog.shopper.Limit;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.payments.idempotency.WorkBegun;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Counts the cards that a shopper tries, so that nobody can test stolen cards here. */
@ApplicationScoped
class CardAttempts {
  @Inject AttemptLimiter limiter;

  /**
   * Runs work that sends a card to the provider. It stays counted if it was begun and did not
   * succeed.
   *
   * @param typedAddress a guest's address
   */
  <T> T counted(
      Shopper shopper,
      @Nullable String typedAddress,
      WorkBegun begun,
      Function<WorkBegun, T> work,
      Predicate<T> succeeded) {
    String attempt = limiter.admit(shopper, Limit.CARD, typedAddress);
    AtomicBoolean counts = new AtomicBoolean();
    try {
      T result =
          work.apply(
              id -> {
                begun.on(id);
                counts.set(true);
              });
      counts.set(!succeeded.test(result));
      return result;
    } finally {
      if (!counts.get()) {
        limiter.forgive(attempt);
      }
    }
  }
}
