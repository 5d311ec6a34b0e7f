package io.tillhouse.payments.admin.selftest;

import io.tillhouse.payments.provider.selftest.Check;

/**
 * How one check ended. It holds no secret.
 *
 * @param name the provider and the check, such as {@code square.charge}
 * @param detail the last three fields as one text
 * @param saw what happened, or why the check was skipped
 * @param risk what a failure would mean for real money
 */
public record CheckResult(
    String name,
    Status status,
    String detail,
    String provider,
    String title,
    String expected,
    String saw,
    String risk) {
  /** A check that could not be tried is skipped, and shows nothing either way. */
  public enum Status {
    OK,
    FAILED,
    SKIPPED
  }

  static CheckResult of(Step step, Check check, Status status, String seen) {
    String saw = seen.endsWith(".") ? seen : seen + ".";
    String detail =
        "Expected: %s %s: %s If it fails: %s"
            .formatted(
                check.expected(),
                status == Status.SKIPPED ? "Not tried" : "Saw",
                saw,
                check.risk());
    return new CheckResult(
        step.name(),
        status,
        detail,
        step.provider(),
        check.title(),
        check.expected(),
        saw,
        check.risk());
  }
}
