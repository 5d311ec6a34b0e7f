package io.tillhouse.payments.admin.report;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened to a payment.
 *
 * @param id of the row that tells of it
 */
public record TimelineEntry(
    Instant at, String id, Category source, String text, @Nullable String detail) {
  /** Ids rise with time, so what follows their prefix orders the lines of one millisecond. */
  static final Comparator<TimelineEntry> IN_ORDER =
      Comparator.comparing(TimelineEntry::at)
          .thenComparing(line -> line.id.substring(line.id.indexOf('_')));

  /** Where it happened. */
  public enum Category {
    PROVIDER_CALL,
    WEBHOOK_IN,
    STATE,
    GOODS,
    STAFF,
    WEBHOOK_OUT
  }
}
