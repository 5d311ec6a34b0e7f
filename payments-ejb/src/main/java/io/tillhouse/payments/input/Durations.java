package io.tillhouse.payments.input;

import io.tillhouse.payments.problem.Errors;
import java.time.Duration;
import java.time.format.DateTimeParseException;

/** Reads the ISO 8601 durations of requests. */
public final class Durations {
  private Durations() {}

  public static Duration parse(String field, String text, Duration min, Duration max) {
    Duration duration;
    try {
      duration = Duration.parse(text);
    } catch (DateTimeParseException e) {
      throw Errors.INVALID_FIELD.at(
          field, field + " must be an ISO 8601 duration in days or less, such as P7D or PT30M");
    }
    if (duration.compareTo(min) < 0 || duration.compareTo(max) > 0) {
      throw Errors.INVALID_FIELD.at(
          field, "%s must be between %s and P%dD".formatted(field, min, max.toDays()));
    }
    return duration;
  }
}
