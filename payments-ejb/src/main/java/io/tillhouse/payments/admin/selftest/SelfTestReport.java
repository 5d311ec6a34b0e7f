package io.tillhouse.payments.admin.selftest;

import io.tillhouse.payments.admin.selftest.CheckResult.Status;
import io.tillhouse.payments.json.Json;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results of a self-test as plain text, for a terminal or a bug report. */
record SelfTestReport(Instant startedAt, List<CheckResult> checks, List<String> standIns) {
  boolean hasFailure() {
    return count(Status.FAILED) > 0;
  }

  String summary() {
    String counts =
        "%d ok, %d failed, %d skipped."
            .formatted(count(Status.OK), count(Status.FAILED), count(Status.SKIPPED));
    if (standIns.isEmpty()) {
      return counts;
    }
    return counts
        + " A stand-in answered for "
        + standIns.stream()
            .map(type -> type.substring(0, 1).toUpperCase(Locale.ROOT) + type.substring(1))
            .collect(Collectors.joining(" and "))
        + ", so this shows nothing about the real service.";
  }

  String text() {
    StringBuilder text = new StringBuilder("Tillhouse self-test, started at " + startedAt + "\n\n");
    checks.forEach(check -> text.append(paragraph(check)).append('\n'));
    for (Status status : List.of(Status.FAILED, Status.SKIPPED)) {
      if (count(status) > 0) {
        text.append(status == Status.FAILED ? "Failed: " : "Skipped: ")
            .append(with(status).map(CheckResult::name).collect(Collectors.joining(", ")))
            .append('\n');
      }
    }
    return text.append(summary())
        .append("\nNo check pays on a provider's page. Pay one checkout by hand as well.\n")
        .toString();
  }

  private static String paragraph(CheckResult check) {
    return """
        %-8s %s: %s
                 Expected:    %s
                 %-12s %s
                 If it fails: %s
        """
        .formatted(
            Json.name(check.status()),
            check.name(),
            check.title(),
            check.expected(),
            check.status() == Status.SKIPPED ? "Not tried:" : "Saw:",
            check.saw(),
            check.risk());
  }

  private long count(Status status) {
    return with(status).count();
  }

  private Stream<CheckResult> with(Status status) {
    return checks.stream().filter(check -> check.status() == status);
  }
}
