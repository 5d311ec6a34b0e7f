package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.FileReading;
import io.tillhouse.catalog.imports.file.ImportFile;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/** Starts an import, which then runs in the background. */
@ApplicationScoped
public class ImportService {
  /** Each holds its file in the database until its turn. */
  private static final int MAX_RUNNING = 10;

  @Inject ImportJobs jobs;
  @Inject ImportChunks chunks;
  @Inject CatalogReader catalog;
  @Inject ImportWorker worker;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  /**
   * Reads the file, refuses it if it cannot be read as a whole, and stores its rows. Call it
   * outside a transaction, because reading a large file takes seconds.
   */
  public ImportView start(TenantId tenant, NewImport request, byte[] file, WorkBegun begun) {
    if (jobs.running(tenant).size() >= MAX_RUNNING) {
      throw Errors.INVALID_STATE.because("Ten imports are waiting already. Let one of them end.");
    }
    Optional<ImportFile> read = read(tenant, request, file);
    ImportView started =
        transactions.call(
            () -> {
              FileReading reading = read.map(ImportFile::reading).orElse(null);
              ImportJob job = jobs.add(new ImportJob(tenant, request, reading, clock.now()));
              read.ifPresent(contents -> chunks.store(job, contents.rows()));
              begun.on(job.id());
              return job.view();
            });
    worker.wake(tenant);
    return started;
  }

  private Optional<ImportFile> read(TenantId tenant, NewImport request, byte[] file) {
    if (request.kind().hasFile()) {
      return Optional.of(ImportFile.read(request.kind().layout(), file, request.options()));
    }
    // Some clients cannot send a POST without a body.
    if (file.length > "{}\r\n".length()) {
      throw Errors.INVALID_FIELD.at("file", "This kind of import takes no file.");
    }
    catalog.accountOf(tenant);
    return Optional.empty();
  }
}
