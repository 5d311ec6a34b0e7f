package io.tillhouse.payments.billing.plan;

import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.at;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTest {
  @ParameterizedTest
  @CsvSource({
    "2028-01-31, 1, 2028-02-29",
    "2028-01-31, 2, 2028-03-31",
    "2028-02-29, 12, 2029-02-28",
    "2028-02-29, 48, 2032-02-29",
    "2026-02-28, 1, 2026-03-28",
    "2026-12-31, 2, 2027-02-28"
  })
  void aMonthTooShortForTheDayUsesItsLastAndLeapYearsCount(
      LocalDate start, int months, LocalDate due) {
    assertThat(Interval.MONTH.after(start.atStartOfDay(ZoneOffset.UTC), months))
        .isEqualTo(at(due + "T00:00:00Z"));
  }

  @ParameterizedTest
  @CsvSource({
    "WEEK, 1, 2026-02-07T09:00:00Z",
    "WEEK, 260, 2031-01-25T09:00:00Z",
    "TWO_WEEKS, 1, 2026-02-14T09:00:00Z",
    "TWO_WEEKS, 3, 2026-03-14T09:00:00Z"
  })
  void weeklyDatesKeepTheirWeekday(Interval interval, int times, Instant due) {
    assertThat(interval.after(NOW.atZone(ZoneOffset.UTC), times)).isEqualTo(due);
  }

  /** New York's clocks go forward on 8 March 2026, and back on 1 November. */
  @ParameterizedTest
  @CsvSource({
    "WEEK, 2026-03-03T09:00-05:00, 2026-03-10T13:00:00Z",
    "TWO_WEEKS, 2026-10-27T09:00-04:00, 2026-11-10T14:00:00Z",
    "MONTH, 2026-02-15T09:00-05:00, 2026-03-15T13:00:00Z"
  })
  void theLocalHourIsKeptAcrossDaylightSaving(Interval interval, String start, Instant due) {
    assertThat(interval.after(inNewYork(start), 1)).isEqualTo(due);
  }

  @Test
  void anHourThatTheClocksSkipMovesOnlyThatOneDate() {
    ZonedDateTime start = inNewYork("2026-03-01T02:30-05:00");

    assertThat(Interval.WEEK.after(start, 1))
        .isEqualTo(inNewYork("2026-03-08T03:30-04:00").toInstant());
    assertThat(Interval.WEEK.after(start, 2))
        .isEqualTo(inNewYork("2026-03-15T02:30-04:00").toInstant());
  }

  private static ZonedDateTime inNewYork(String time) {
    return ZonedDateTime.parse(time + "[America/New_York]");
  }
}
