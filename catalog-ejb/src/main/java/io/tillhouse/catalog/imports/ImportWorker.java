package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.Row;
import io.tillhouse.catalog.imports.file.RowChunks;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.store.Contention;
import io.tillhouse.payments.store.DatabaseOutage;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Takes an import from its first chunk to its end, in one short transaction after another. */
@ApplicationScoped
class ImportWorker extends Worker {
  private static final Logger LOG = System.getLogger(ImportWorker.class.getName());

  /** The tenant's later imports wait for this one, so it does not wait long for a provider. */
  private static final Duration WAIT_FOR_PROVIDER = Duration.ofMinutes(15);

  @Inject ImportJobs jobs;
  @Inject ImportChunks chunks;
  @Inject ImportKeys keys;
  @Inject CatalogReader catalog;
  @Inject CustomerImporter customers;
  @Inject ProductImporter products;
  @Inject PurchaseImporter purchases;
  @Inject TableStatistics statistics;
  @Inject Tenants tenants;
  @Inject Events events;
  @Inject Transactions transactions;
  @Inject BackgroundExecutor executor;
  @Inject BusinessClock clock;

  ImportWorker() {
    super(ImportJob.class, "import");
  }

  /** A tenant's imports run in order, so purchases may be sent right after their products. */
  @Override
  protected Optional<String> pausedWhile() {
    return Optional.of(
        "exists (select 1 from ImportJob e where e.tenantId = r.tenantId and e.id < r.id and e.finishedAt is null)");
  }

  @Override
  protected void work(TenantId tenant, String id) {
    ImportJob job = jobs.get(tenant, id);
    while (!job.hasEnded()) {
      if (executor.isStopping()) {
        throw new Postponed("The server is stopping", Duration.ZERO);
      }
      keepLease();
      int before = job.processed();
      try {
        job = job.awaitsRows() ? readCatalog(job) : advance(job, this::step);
      } catch (RuntimeException e) {
        if (job.hasFailed() || mayPass(e)) {
          throw e;
        }
        LOG.log(Level.WARNING, id + " met a fault in Tillhouse", e);
        job = giveUp(job, "Tillhouse itself failed. The server's log has more.");
      }
      statistics.refreshIfOutgrown(before, job.processed());
    }
    forgetLeaseIfDone(job);
  }

  private void step(ImportJob job) {
    Optional<ImportChunk> chunk = chunks.next(job);
    if (chunk.isPresent()) {
      if (!job.hasFailed()) {
        apply(job, chunk.get().rows());
      }
      chunks.remove(chunk.get());
    } else if (!keys.removeSomeOf(job)) {
      end(job);
    }
  }

  private void apply(ImportJob job, List<Row> rows) {
    Batch batch =
        new Batch(job, rows, new EarlierRows(job, keys), tenants.get(job.tenant()), clock.now());
    switch (job.kind().layout()) {
      case CUSTOMERS -> customers.apply(batch);
      case PRODUCTS -> products.apply(batch);
      case PURCHASES -> purchases.apply(batch);
    }
  }

  private void end(ImportJob job) {
    job.end(clock.now());
    if (job.sendsEvents() && !job.isDryRun()) {
      EventType type = job.hasFailed() ? EventType.IMPORT_FAILED : EventType.IMPORT_COMPLETED;
      events.publish(job.tenant(), type, job.view());
    }
  }

  private ImportJob readCatalog(ImportJob job) {
    RowChunks rows;
    try {
      rows = catalog.read(job.tenant(), this::keepLease);
    } catch (Refusal refusal) {
      return giveUp(job, refusal.problem().detail());
    } catch (ProviderRefusal refusal) {
      return giveUp(job, refusal.reason() + ". The access token needs the scope ITEMS_READ.");
    } catch (OutcomeUnknown unanswered) {
      if (clock.now().isBefore(job.createdAt().plus(WAIT_FOR_PROVIDER))) {
        throw unanswered;
      }
      return giveUp(job, unanswered.getMessage() + ". Run the import again later.");
    }
    return advance(
        job,
        locked -> {
          if (locked.awaitsRows()) {
            chunks.store(locked, rows);
          }
        });
  }

  private ImportJob giveUp(ImportJob job, String reason) {
    return advance(job, locked -> locked.giveUp(reason));
  }

  /** Takes a step under the import's lock, unless a node that took it over has ended it. */
  private ImportJob advance(ImportJob known, Consumer<ImportJob> step) {
    return transactions.call(
        () -> {
          jobs.lockWithRivals(known.tenant(), known.id()).ifPresent(step);
          return jobs.get(known.tenant(), known.id());
        });
  }

  private boolean mayPass(RuntimeException failure) {
    return failure instanceof Postponed
        || executor.isStopping()
        || DatabaseOutage.explains(failure)
        || Contention.explains(failure);
  }
}
