package io.tillhouse.payments.platform.job;

import java.time.Duration;
import java.time.Instant;

/** How many items of one kind of work are unfinished, and the age of the oldest. */
public record Backlog(long count, Duration age) {
  /** Reads a query's result row, which holds a count and the earliest time. */
  public static Backlog of(Object[] row, Instant now) {
    return new Backlog(
        (Long) row[0],
        row[1] instanceof Instant since && since.isBefore(now)
            ? Duration.between(since, now)
            : Duration.ZERO);
  }
}
