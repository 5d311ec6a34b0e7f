package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The stored imports. */
@ApplicationScoped
public class ImportJobs extends CatalogRepository<ImportJob> {
  ImportJobs() {
    super(ImportJob.class, "import");
  }

  public ImportView view(TenantId tenant, String id) {
    return get(tenant, id).view();
  }

  public Page<ImportView> list(TenantId tenant, PageRequest pageRequest) {
    return of(tenant).page(pageRequest, ImportJob::id).map(ImportJob::view);
  }

  List<ImportJob> running(TenantId tenant) {
    return of(tenant).where("r.finishedAt is null").all();
  }

  /**
   * Locks all of the tenant's running imports, and returns this one if it is among them. No unique
   * key covers an address or an imported purchase, so two batches must never run at once.
   */
  Optional<ImportJob> lockWithRivals(TenantId tenant, String id) {
    return of(tenant).where("r.finishedAt is null").locked().all().stream()
        .filter(job -> job.id().equals(id))
        .findFirst();
  }

  /** Returns whether there were any to delete. */
  boolean removeSomeEndedBefore(Instant cutoff) {
    List<ImportJob> old = ofAnyTenant().where("r.finishedAt < ?", cutoff).skipLocked().oldest(100);
    old.forEach(entityManager()::remove);
    return !old.isEmpty();
  }
}
