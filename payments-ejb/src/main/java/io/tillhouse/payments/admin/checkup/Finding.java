package io.tillhouse.payments.admin.checkup;

import org.jspecify.annotations.Nullable;

/** The result of one check, with advice if the check found a problem. */
public record Finding(Verdict verdict, String subject, String detail, @Nullable String advice) {
  /** How serious the finding is. */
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
