package io.tillhouse.catalog.imports.file;

import static io.tillhouse.catalog.imports.file.Column.PURCHASED_AT;
import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Refusal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the date of a purchase, with or without a time of day. */
public final class Dates {
  private static final int MAX_LENGTH = 60;
  private static final Pattern TIME =
      Pattern.compile(
          "(?<date>.+?)(?:t|,? (?:at )?|(?<=日))(?<hour>\\d{1,2})[:時](?<minute>\\d{2})分?"
              + "(?::?(?<second>\\d{2})秒?(?:[.,]\\d+)?)? ?(?<half>[ap]m)?"
              + " ?(?<utc>z|utc|gmt)?(?<offset>[+-]\\d{2}(?::?\\d{2})?)?");
  private static final Pattern NUMBERS =
      Pattern.compile("(\\d{1,4})[-/.年] ?(\\d{1,2})[-/.月] ?(\\d{1,4})日?");
  private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d{2})(\\d{2})");
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile(
          "(?<day>\\d{1,2})(?:st|nd|rd|th)?[ -](?<month>[a-z]{3,9})\\.?,?[ -](?<year>\\d{4}|\\d{2})");
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile(
          "(?<month>[a-z]{3,9})\\.? (?<day>\\d{1,2})(?:st|nd|rd|th)?,? (?<year>\\d{4})");

  private Dates() {}

  /** The order of day and month, if the row's date can be read in only one way. */
  static Optional<DateOrder> orderShownBy(Row row) {
    Matcher numbers = NUMBERS.matcher(textOf(row));
    if (!numbers.lookingAt() || numbers.group(1).length() > 2) {
      return Optional.empty();
    }
    boolean firstIsDay = number(numbers, 1) > 12;
    if (firstIsDay && numbers.group(3).length() < 4) {
      return Optional.empty(); // It could be the year.
    }
    return firstIsDay == (number(numbers, 2) > 12)
        ? Optional.empty()
        : Optional.of(firstIsDay ? DateOrder.DMY : DateOrder.MDY);
  }

  /**
   * Reads the date of a row that has one.
   *
   * @param ofFile the file's order of day and month, if that is settled
   * @param zone for a date that names no offset
   */
  public static Instant read(Row row, @Nullable DateOrder ofFile, ZoneId zone) {
    String text = textOf(row);
    DateOrder order = ofFile == null ? orderShownBy(row).orElse(null) : ofFile;
    Matcher time = TIME.matcher(text);
    try {
      if (!time.matches()) {
        return dayOf(text, order).atStartOfDay(zone).toInstant();
      }
      return dayOf(time.group("date"), order)
          .atTime(timeOf(time))
          .atZone(zoneOf(time, zone))
          .toInstant();
    } catch (DateTimeException e) {
      throw PURCHASED_AT.refuse(
          "is a day or a time that does not exist"
              + (ofFile == null ? "." : " in the order " + Json.name(ofFile) + "."));
    }
  }

  private static LocalDate dayOf(String text, @Nullable DateOrder order) {
    for (Pattern digits : List.of(NUMBERS, COMPACT)) {
      Matcher numbers = digits.matcher(text);
      if (numbers.matches()) {
        return dayOf(numbers, order);
      }
    }
    for (Pattern words : List.of(DAY_THEN_NAME, NAME_THEN_DAY)) {
      Matcher parts = words.matcher(text);
      if (parts.matches()) {
        return LocalDate.of(
            year(Integer.parseInt(parts.group("year"))),
            monthNamed(parts.group("month")),
            Integer.parseInt(parts.group("day")));
      }
    }
    if (text.matches("\\d{5}([.,]\\d+)?")) {
      throw PURCHASED_AT.refuse(
          "is a spreadsheet's count of days, which may begin in 1900 or in 1904. Format the column as dates.");
    }
    throw notADate();
  }

  private static LocalDate dayOf(Matcher numbers, @Nullable DateOrder order) {
    int first = number(numbers, 1);
    int second = number(numbers, 2);
    int third = number(numbers, 3);
    if (numbers.group(1).length() == 4) {
      return LocalDate.of(first, second, third);
    }
    boolean endsInYear = numbers.group(3).length() == 4;
    if (order == null && !(endsInYear && (first == second || first > 12))) {
      throw PURCHASED_AT.refuse(
          "is ambiguous: %s does not show which number is the day. Say so with the option date_order=%s."
              .formatted(numbers.group(), endsInYear ? "dmy or mdy" : "dmy, mdy or ymd"));
    }
    return switch (requireNonNullElse(order, DateOrder.DMY)) {
      case DMY -> LocalDate.of(year(third), second, first);
      case MDY -> LocalDate.of(year(third), first, second);
      case YMD -> LocalDate.of(year(first), second, third);
    };
  }

  private static int year(int written) {
    return written >= 100 ? written : written + (written < 70 ? 2000 : 1900);
  }

  private static Month monthNamed(String name) {
    return Stream.of(Month.values())
        .filter(month -> Json.name(month).startsWith(name))
        .findFirst()
        .orElseThrow(Dates::notADate);
  }

  private static LocalTime timeOf(Matcher time) {
    int hour = Integer.parseInt(time.group("hour"));
    if (time.group("half") != null && hour <= 12) {
      hour = hour % 12 + (time.group("half").equals("pm") ? 12 : 0);
    }
    return LocalTime.of(
        hour,
        Integer.parseInt(time.group("minute")),
        Integer.parseInt(requireNonNullElse(time.group("second"), "0")));
  }

  private static ZoneId zoneOf(Matcher time, ZoneId otherwise) {
    if (time.group("offset") != null) {
      return ZoneOffset.of(time.group("offset"));
    }
    return time.group("utc") == null ? otherwise : ZoneOffset.UTC;
  }

  private static String textOf(Row row) {
    String text = requireNonNullElse(row.word(PURCHASED_AT), "");
    return text.length() > MAX_LENGTH ? "" : text;
  }

  private static int number(Matcher numbers, int group) {
    return Integer.parseInt(numbers.group(group));
  }

  private static Refusal notADate() {
    return PURCHASED_AT.refuse("is not a date such as 2024-01-31 or 2024-01-31T09:00:00Z.");
  }
}
