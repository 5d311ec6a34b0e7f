package io.tillhouse.payments.platform.job;

import com.google.common.collect.Comparators;
import io.tillhouse.payments.store.DatabaseOutage;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.work.Postponed;
import io.tillhouse.settings.Settings;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * Does the pending work of one kind of row. A request and background recovery run the same {@link
 * #work} under the same kind of lease, so recovery has no separate, rarely used code path.
 *
 * <p>A lease only avoids duplicate effort, because it can expire while a slow holder is still
 * working. The work must therefore be safe to do twice. Idempotency keys and row locks make it so.
 */
public abstract class Worker implements PeriodicTask {
  private static final Logger LOG = System.getLogger(Worker.class.getName());

  private static final Duration POLL = Duration.ofMillis(25);
  private static final Duration SHORTEST_WAIT = Duration.ofSeconds(1);

  /** The lease that this thread works under. It is cleared once the lease needs no releasing. */
  private static final ThreadLocal<Lease> HELD = new ThreadLocal<>();

  private final Class<? extends JobEntity> type;
  private final String kind;
  private final JobPoller poller;

  @Inject ProviderBulkhead bulkhead;
  @Inject Leases leases;
  @Inject BackgroundExecutor background;
  @Inject Settings workerSettings;

  /**
   * A worker that leases one row at a time.
   *
   * @param kind the {@code kind} label of the rows in the metrics, which never changes once
   *     released
   */
  protected Worker(Class<? extends JobEntity> type, String kind) {
    this(type, kind, 1);
  }

  /**
   * A worker that may lease rows in batches. This suits work that seldom waits for a provider.
   *
   * @param maxBatch the most rows of a backlog that one thread may lease in one commit
   */
  protected Worker(Class<? extends JobEntity> type, String kind, int maxBatch) {
    this.type = type;
    this.kind = kind;
    this.poller = new JobPoller(this, this::workUnder, maxBatch);
  }

  public Class<? extends JobEntity> rowType() {
    return type;
  }

  public String kind() {
    return kind;
  }

  /** Whether a row whose work has been pending for a day needs attention. */
  public boolean reportsStuckRows() {
    return true;
  }

  /** Advances the row as far as it can go. This is called outside any transaction. */
  protected abstract void work(TenantId tenant, String id);

  /**
   * A JPQL condition on the row {@code r}. The timer skips a row for which the condition is true.
   */
  protected Optional<String> pausedWhile() {
    return Optional.empty();
  }

  /** Whether more urgent work needs the CPU. While it does, this worker keeps to one thread. */
  protected boolean shouldYield() {
    return false;
  }

  /**
   * Works on the row now, on the caller's thread. If another thread holds the row's lease, this
   * waits for that thread instead, for as long as one provider call may take. If the bulkhead is
   * full, the row is left to the background. In each case the caller reads the outcome from the
   * row.
   */
  public void runNow(TenantId tenant, String id) {
    try (ProviderBulkhead.Permit permit = bulkhead.tryEnter(tenant)) {
      if (permit.isGranted()) {
        workOrAwait(tenant, id);
      } else {
        wake(tenant);
      }
    }
  }

  /**
   * Waits for the holder of the row's lease, if there is one. Returns at once if the bulkhead is
   * full.
   */
  public void awaitHolder(TenantId tenant, String id) {
    try (ProviderBulkhead.Permit permit = bulkhead.tryEnter(tenant)) {
      if (permit.isGranted()) {
        pollWhileHeld(tenant, id);
      }
    }
  }

  /**
   * Looks for work without waiting for the timer, because one of this tenant's rows has fallen due.
   */
  public void wake(TenantId tenant) {
    poller.wake(tenant);
  }

  @Override
  public void runOnce() {
    poller.poll();
  }

  /**
   * Renews this thread's lease if it is about to expire. Work that can take longer than a lease
   * calls this regularly.
   *
   * @throws Postponed if someone else has taken the row over
   */
  protected void keepLease() {
    HELD.set(
        leases.renewed(type, HELD.get()).orElseThrow(() -> new Postponed("It was taken over")));
  }

  /**
   * Skips the release of the lease if the row was committed with nothing scheduled, since that
   * commit has already cleared the lease.
   */
  protected void forgetLeaseIfDone(JobEntity committed) {
    if (committed.dueAt() == null) {
      HELD.remove();
    }
  }

  /**
   * Puts a lease on a new row before it is inserted. Call {@link #holdLeaseOf} after the insert.
   */
  protected void leaseNew(JobEntity row) {
    row.leaseUntil(leases.endOfNew());
  }

  /** Lets this thread work on a row that was inserted with its lease. */
  protected HeldLease holdLeaseOf(JobEntity inserted) {
    return new HeldLease(inserted.lease());
  }

  /** Logs why a row's work failed. The row is still due, so it is tried again. */
  protected static void logRetry(String id, RuntimeException failure) {
    if (failure instanceof Postponed) {
      LOG.log(Level.INFO, "{0} will be tried again: {1}", id, failure.getMessage());
    } else {
      Level level = DatabaseOutage.explains(failure) ? Level.DEBUG : Level.WARNING;
      LOG.log(level, id + " failed and will be tried again", failure);
    }
  }

  private void workOrAwait(TenantId tenant, String id) {
    leases
        .tryAcquire(type, tenant, id)
        .ifPresentOrElse(this::workUnder, () -> awaitHolder(tenant, id));
  }

  private void workUnder(Lease lease) {
    try (HeldLease held = new HeldLease(lease)) {
      try {
        work(lease.tenant(), lease.id());
      } catch (RuntimeException e) {
        logRetry(lease.id(), e);
        waitAfter(e).ifPresent(held::postpone);
      }
    }
  }

  /** A wait in place of the back-off, after a failure that says nothing about the row itself. */
  private Optional<Duration> waitAfter(RuntimeException failure) {
    if (failure instanceof Postponed postponed) {
      return postponed.retryAfter().map(wait -> Comparators.max(wait, SHORTEST_WAIT));
    }
    return DatabaseOutage.explains(failure)
        ? Optional.of(workerSettings.recoverAfter())
        : Optional.empty();
  }

  /**
   * Polls the database, because the lease's holder may be on another node. The pauses grow, so that
   * many long waits cost few queries.
   */
  private void pollWhileHeld(TenantId tenant, String id) {
    long start = System.nanoTime();
    long maxWait = workerSettings.providerTimeout().toNanos();
    for (long waited = 0;
        waited < maxWait && leases.isHeld(type, tenant, id);
        waited = System.nanoTime() - start) {
      LockSupport.parkNanos(Math.min(Math.max(POLL.toNanos(), waited / 20), maxWait - waited));
    }
  }

  /**
   * The lease that this thread works under. Closing it releases the row, which backs off if it is
   * still due.
   */
  protected final class HeldLease implements AutoCloseable {
    /**
     * The lease that the thread held before, which is restored on closing. One worker's step can
     * run another worker, as when a plan charges its card.
     */
    private final Lease outer = HELD.get();

    private HeldLease(Lease lease) {
      HELD.set(lease);
    }

    private void postpone(Duration wait) {
      Optional<Lease> held = Optional.ofNullable(HELD.get());
      HELD.remove();
      held.ifPresent(lease -> leases.postpone(type, lease, wait));
    }

    @Override
    public void close() {
      try {
        Optional.ofNullable(HELD.get()).ifPresent(held -> leases.release(type, held));
      } finally {
        HELD.set(outer);
      }
    }
  }
}
