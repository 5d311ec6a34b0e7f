package io.tillhouse.payments.outbound.webhook.format;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/**
 * How long to wait after the first failure, the second, and so on.
 *
 * @param jitter whether each wait is randomly made up to a tenth longer, so that many retries do
 *     not arrive at the same moment
 */
public record RetrySchedule(List<Duration> waits, boolean jitter) {
  public static RetrySchedule ofSeconds(List<Integer> seconds) {
    return new RetrySchedule(seconds.stream().map(Duration::ofSeconds).toList(), false);
  }

  /** Empty when the attempts are used up. */
  public Optional<Duration> after(int failedAttempts) {
    if (failedAttempts > waits.size()) {
      return Optional.empty();
    }
    Duration wait = waits.get(failedAttempts - 1);
    return Optional.of(
        jitter
            ? wait.plusMillis(ThreadLocalRandom.current().nextLong(wait.toMillis() / 10 + 1))
            : wait);
  }
}
