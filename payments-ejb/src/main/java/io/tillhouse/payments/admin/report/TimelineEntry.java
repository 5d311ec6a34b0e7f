package io.tillhouse.payments.admin.report;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened to a payment.
 *
 * @param id the id of the row that the entry was built from
 */
public record TimelineEntry(
    Instant at, String id, Category source, String text, @Nullable String detail) {
  /**
   * Ids increase with time, so entries in the same millisecond are ordered by id, ignoring the id's
   * prefix.
   */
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
