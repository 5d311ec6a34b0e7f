package io.tillhouse.payments.problem;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A reason for refusing a request. Apps branch on its name, so a released name never changes. */
public interface ErrorCode {
  String name();

  int httpStatus();

  default String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  default Refusal because(String detail) {
    return at(null, detail);
  }

  default Refusal at(@Nullable String field, String detail) {
    return new Refusal(new Problem(httpStatus(), code(), detail, field, null, null));
  }
}
