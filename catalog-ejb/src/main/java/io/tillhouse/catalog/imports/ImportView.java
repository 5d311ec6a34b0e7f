package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.FileReading;
import io.tillhouse.catalog.imports.file.RowError;
import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An import as the API shows it. In a dry run, the counts say what a real one would do.
 *
 * @param total how many rows there are, or null until a provider's catalog has been read
 * @param processed how many of them are done: the sum of the four counts
 * @param errors why each of the first rejected rows was rejected, and why a failed import stopped
 * @param errorsOmitted how many rejected rows are beyond those
 */
public record ImportView(
    String id,
    String kind,
    Status status,
    boolean dryRun,
    boolean events,
    @Nullable Integer total,
    int processed,
    int created,
    int updated,
    int unchanged,
    int rejected,
    List<RowError> errors,
    int errorsOmitted,
    @Nullable FileReading readAs,
    Instant createdAt,
    @Nullable Instant finishedAt)
    implements ApiObject {
  /** An import has completed once it has looked at every row, even if it rejected some. */
  public enum Status {
    RUNNING,
    COMPLETED,
    FAILED
  }
}
