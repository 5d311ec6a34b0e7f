package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.FileReading;
import io.tillhouse.catalog.imports.file.RowError;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One import. Its rows wait in {@link ImportChunk}s. One transaction applies a chunk, deletes it
 * and counts its rows here, so that after a crash any node goes on with the first chunk that is
 * left.
 */
@Entity
class ImportJob extends JobEntity {
  static final int MAX_ERRORS = 200;

  @Enumerated(EnumType.STRING)
  private ImportKind kind;

  private boolean dryRun;
  private boolean sendsEvents;

  /** The {@link FileReading}, as JSON. */
  private @Nullable String reading;

  private @Nullable Integer total;
  private int created;
  private int updated;
  private int unchanged;
  private int rejected;

  /** The first {@link RowError}s, as JSON. */
  private String errors = "[]";

  private @Nullable String failure;
  private @Nullable Instant finishedAt;

  protected ImportJob() {}

  ImportJob(TenantId tenant, NewImport request, @Nullable FileReading reading, Instant now) {
    super(Ids.next("imp"), tenant, now);
    this.kind = request.kind();
    this.dryRun = request.dryRun();
    this.sendsEvents = request.events();
    this.reading = reading == null ? null : Json.write(reading);
    scheduleWork(now);
  }

  ImportKind kind() {
    return kind;
  }

  boolean isDryRun() {
    return dryRun;
  }

  boolean sendsEvents() {
    return sendsEvents;
  }

  Optional<FileReading> reading() {
    return Optional.ofNullable(reading).map(json -> Json.read(json, FileReading.class));
  }

  boolean awaitsRows() {
    return total == null && failure == null;
  }

  boolean hasFailed() {
    return failure != null;
  }

  boolean hasEnded() {
    return finishedAt != null;
  }

  int processed() {
    return created + updated + unchanged + rejected;
  }

  void expect(int rows) {
    total = rows;
  }

  void count(Outcome outcome) {
    switch (outcome) {
      case CREATED -> created++;
      case UPDATED -> updated++;
      case UNCHANGED -> unchanged++;
    }
  }

  void reject(List<RowError> more) {
    if (rejected < MAX_ERRORS && !more.isEmpty()) {
      errors = Json.write(Stream.concat(rowErrors(), more.stream()).limit(MAX_ERRORS).toList());
    }
    rejected += more.size();
  }

  /** The import goes on running until its stored rows are deleted. */
  void giveUp(String reason) {
    if (!hasEnded() && !hasFailed()) {
      failure = reason;
    }
  }

  void end(Instant now) {
    finishedAt = now;
    unschedule();
  }

  ImportView view() {
    ImportView.Status outcome =
        hasFailed() ? ImportView.Status.FAILED : ImportView.Status.COMPLETED;
    Stream<RowError> whyItStopped =
        Stream.ofNullable(failure).map(why -> new RowError(0, null, why));
    return new ImportView(
        id(),
        kind.apiName(),
        hasEnded() ? outcome : ImportView.Status.RUNNING,
        dryRun,
        sendsEvents,
        total,
        processed(),
        created,
        updated,
        unchanged,
        rejected,
        Stream.concat(whyItStopped, rowErrors()).toList(),
        Math.max(0, rejected - MAX_ERRORS),
        reading().orElse(null),
        createdAt(),
        finishedAt);
  }

  private Stream<RowError> rowErrors() {
    return Stream.of(Json.read(errors, RowError[].class));
  }
}
