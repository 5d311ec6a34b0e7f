package io.tillhouse.sandbox.api;

import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.wire.Fields;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How many calls of any kind a seller may make in each period of the seller's clock.
 *
 * @param retryAfter the seconds that a 429 names in {@code Retry-After}, or null for no header
 * @param since when the current period began
 * @param made how many calls have arrived in it
 */
public record RateLimit(
    long calls, long periodMillis, @Nullable Long retryAfter, long since, long made) {
  static RateLimit read(Fields request, long now) {
    return new RateLimit(
        request.number("calls", 0, Long.MAX_VALUE).orElseThrow(() -> request.missing("calls")),
        request.duration("per").orElse(Duration.ofSeconds(1)).toMillis(),
        request.number("retry_after", 0, Long.MAX_VALUE).orElse(null),
        now,
        0);
  }

  RateLimit afterCall(long now) {
    return now - since >= periodMillis
        ? new RateLimit(calls, periodMillis, retryAfter, now, 1)
        : new RateLimit(calls, periodMillis, retryAfter, since, made + 1);
  }

  boolean isExceeded() {
    return made > calls;
  }

  Reply withWait(Reply refusal) {
    return retryAfter == null ? refusal : refusal.withHeader("Retry-After", retryAfter.toString());
  }
}
