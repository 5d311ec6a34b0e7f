package io.tillhouse.payments.platform.job;

import java.time.Duration;
import java.time.Instant;

/** How much work of one kind is unfinished, and for how long the oldest has been. */
public record Backlog(long count, Duration age) {
  /** From a query's count and earliest time. */
  public static Backlog of(Object[] row, Instant now) {
    return new Backlog(
        (Long) row[0],
        row[1] instanceof Instant since && since.isBefore(now)
            ? Duration.between(since, now)
            : Duration.ZERO);
  }
}
