package io.tillhouse.payments.input;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks on a request's fields that no annotation makes. */
public final class Fields {
  private Fields() {}

  public static <T> T required(String field, @Nullable T value, String when) {
    if (value == null) {
      throw Errors.INVALID_FIELD.at(field, field + " is required " + when);
    }
    return value;
  }

  /**
   * The enum constant that the text names, in any letter case. Returns null if the text is null.
   */
  public static <E extends Enum<E>> @Nullable E choice(
      String field, @Nullable String text, Class<E> type) {
    if (text == null) {
      return null;
    }
    List<E> known = List.of(type.getEnumConstants());
    return known.stream()
        .filter(candidate -> candidate.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                Errors.INVALID_FIELD.at(
                    field, field + " must be one of " + known.stream().map(Json::name).toList()));
  }

  public static LocalDate date(String field, String text) {
    try {
      // A sign would allow years that no database stores.
      return LocalDate.parse(text.replaceFirst("^[+-].*", ""));
    } catch (DateTimeParseException e) {
      throw Errors.INVALID_FIELD.at(field, field + " must be a date such as 2026-01-31");
    }
  }

  public static void absent(String field, @Nullable Object value, String when) {
    if (value != null) {
      throw Errors.INVALID_FIELD.at(field, field + " must be left out " + when);
    }
  }

  /**
   * Refuses text with a NUL or half of a surrogate pair, because the database would not return
   * either of them unchanged.
   */
  public static void storable(String field, String text) {
    if (text.codePoints()
        .anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE)) {
      throw Errors.INVALID_FIELD.at(
          field, field + " must be well-formed Unicode with no NUL character");
    }
  }
}
