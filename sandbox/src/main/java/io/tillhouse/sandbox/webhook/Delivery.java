package io.tillhouse.sandbox.webhook;

import io.tillhouse.sandbox.wire.Ids;
import java.time.Duration;
import java.util.Optional;

/** One copy of an event that has yet to be acknowledged. Times are epoch milliseconds. */
public record Delivery(
    String id,
    String body,
    long rank,
    long queuedAt,
    long dueAt,
    int failures,
    String lastFailure) {
  private static final Duration EAGER_PERIOD = Duration.ofMinutes(10);
  private static final Duration LIFETIME = Duration.ofHours(24);

  static Delivery of(String body, long rank, long now) {
    return new Delivery(Ids.random(16), body, rank, now, now, 0, "");
  }

  Delivery rescheduled(long newRank, long newDueAt) {
    return new Delivery(id, body, newRank, queuedAt, newDueAt, failures, lastFailure);
  }

  /**
   * Returns the next attempt, or empty once the delivery is too old. Early retries come much sooner
   * than Square's, so that a restarted receiver catches up quickly.
   */
  Optional<Delivery> retry(String reason, long now) {
    long age = now - queuedAt;
    if (age > LIFETIME.toMillis()) {
      return Optional.empty();
    }
    long seconds = age < EAGER_PERIOD.toMillis() ? Math.min(10, 1L << Math.min(failures, 4)) : 60;
    return Optional.of(
        new Delivery(id, body, rank, queuedAt, now + seconds * 1000, failures + 1, reason));
  }
}
