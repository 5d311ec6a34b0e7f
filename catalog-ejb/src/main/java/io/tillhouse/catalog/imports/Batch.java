package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.Column;
import io.tillhouse.catalog.imports.file.Row;
import io.tillhouse.catalog.imports.file.RowError;
import io.tillhouse.payments.platform.tenant.Tenant;
import io.tillhouse.payments.problem.Refusal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of one chunk, on their way through one transaction. */
record Batch(ImportJob job, List<Row> rows, EarlierRows earlier, Tenant tenant, Instant now) {
  /** The values that the rows have in a column. */
  Set<String> valuesOf(Column column) {
    return rows.stream()
        .flatMap(row -> Stream.ofNullable(row.text(column)))
        .collect(Collectors.toSet());
  }

  /**
   * Counts what the step makes of each row. A step refuses a row by throwing, and must do so before
   * it changes anything.
   */
  void apply(Function<Row, Outcome> step) {
    List<RowError> errors = new ArrayList<>();
    for (Row row : rows) {
      if (row.fault() != null) {
        errors.add(row.fault());
        continue;
      }
      try {
        job.count(step.apply(row));
      } catch (Refusal refusal) {
        errors.add(new RowError(row.number(), refusal.problem().field(), messageOf(refusal, row)));
      }
    }
    job.reject(errors);
  }

  /** A row of a provider's catalog has no number that anyone can look up. */
  private String messageOf(Refusal refusal, Row row) {
    String detail = refusal.problem().detail();
    String sentence = detail.endsWith(".") ? detail : detail + ".";
    return job.kind().hasFile() ? sentence : "Variation " + row.text(Column.ID) + ": " + sentence;
  }
}
