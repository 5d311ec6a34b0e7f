package io.tillhouse.payments.platform.job;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row on which work may be owed. A {@link Worker} takes it up when it falls due. */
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

  /** Whether we owe a step, as opposed to being done or waiting for someone else. */
  public boolean hasPendingWork() {
    return owedSince != null;
  }

  void leaseUntil(Instant end) {
    leasedUntil = end;
  }

  Lease lease() {
    return new Lease(tenant(), id(), requireNonNull(leasedUntil), tries);
  }

  /** A step is owed from now on, and is tried with back-off until it is taken. */
  protected void scheduleWork(Instant now) {
    dueAt = now;
    owedSince = now;
    tries = 0;
  }

  /** Nothing is owed, but the row wants a look at that time, and with back-off after it. */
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
