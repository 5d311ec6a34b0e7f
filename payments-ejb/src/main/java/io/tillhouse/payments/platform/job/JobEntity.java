package io.tillhouse.payments.platform.job;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row that can have pending work. A {@link Worker} processes the row when it falls due. */
@MappedSuperclass
@SuppressWarnings("UnusedVariable") // Leases reads these fields in its queries.
public abstract class JobEntity extends TenantEntity {
  private @Nullable Instant dueAt;
  private @Nullable Instant owedSince;
  private @Nullable Instant leasedUntil;
  private int tries;

  protected JobEntity() {}

  protected JobEntity(String id, TenantId tenant, Instant createdAt) {
    super(id, tenant, createdAt);
  }

  public @Nullable Instant dueAt() {
    return dueAt;
  }

  /**
   * Whether Tillhouse has work to do on this row. False if the row is finished or is waiting for
   * someone else.
   */
  public boolean hasPendingWork() {
    return owedSince != null;
  }

  void leaseUntil(Instant end) {
    leasedUntil = end;
  }

  Lease lease() {
    return new Lease(tenant(), id(), requireNonNull(leasedUntil), tries);
  }

  /**
   * Gives the row pending work, due at once. The work is retried with back-off until it is done.
   */
  protected void scheduleWork(Instant now) {
    dueAt = now;
    owedSince = now;
    tries = 0;
  }

  /**
   * Schedules a check of a row that has no pending work. The row falls due at the given time, and
   * is checked again with back-off after that.
   */
  protected void scheduleCheck(Instant time) {
    dueAt = time;
    owedSince = null;
    tries = 0;
  }

  protected void unschedule() {
    dueAt = null;
    owedSince = null;
    leasedUntil = null;
    tries = 0;
  }
}
