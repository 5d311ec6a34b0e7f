package io.tillhouse.payments.billing.plan;

import java.time.Instant;
import java.time.Period;
import java.time.ZonedDateTime;

/** The time between a plan's instalments. */
public enum Interval {
  WEEK(Period.ofWeeks(1)),
  TWO_WEEKS(Period.ofWeeks(2)),
  MONTH(Period.ofMonths(1));

  private final int months;
  private final int days;

  Interval(Period period) {
    this.months = period.getMonths();
    this.days = period.getDays();
  }

  /**
   * Each date is counted from the start rather than from the previous date. A monthly plan that
   * starts on 31 January falls due at the end of February, and then on 31 March.
   */
  Instant after(ZonedDateTime start, int times) {
    return start.plus(Period.of(0, months, days).multipliedBy(times)).toInstant();
  }
}
