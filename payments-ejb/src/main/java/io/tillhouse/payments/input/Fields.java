package io.tillhouse.payments.input;

import io.tillhouse.payments.problem.Errors;
import org.jspecify.annotations.Nullable;

/** Checks that depend on more than one field of a request. */
public final class Fields {
  private Fields() {}

  public static <T> T required(String field, @Nullable T value, String when) {
    if (value == null) {
      throw Errors.INVALID_FIELD.at(field, field + " is required " + when);
    }
    return value;
  }

  public static void absent(String field, @Nullable Object value, String when) {
    if (value != null) {
      throw Errors.INVALID_FIELD.at(field, field + " must be left out " + when);
    }
  }
}
