package io.tillhouse.payments.admin.checkup;

import org.jspecify.annotations.Nullable;

/** One thing that was checked, and what to do if it is not well. */
public record Finding(Verdict verdict, String subject, String detail, @Nullable String advice) {
  /** How much it matters. */
  public enum Verdict {
    OK,
    WARNING,
    BROKEN
  }

  static Finding ok(String subject, String detail) {
    return new Finding(Verdict.OK, subject, detail, null);
  }

  static Finding warning(String subject, String detail, String advice) {
    return new Finding(Verdict.WARNING, subject, detail, advice);
  }

  static Finding broken(String subject, String detail, String advice) {
    return new Finding(Verdict.BROKEN, subject, detail, advice);
  }
}
