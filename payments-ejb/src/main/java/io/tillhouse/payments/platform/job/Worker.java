package io.tillhouse.payments.platform.job;

import io.tillhouse.payments.platform.telemetry.LogContext;
import io.tillhouse.payments.store.DatabaseOutage;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.work.Postponed;
import io.tillhouse.settings.Settings;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;

/**
 * Takes the steps that one kind of row is owed. A request and recovery run the same {@link #work},
 * under the same lease, so recovery is never a second, less travelled path.
 *
 * <p>A lease only saves effort: it can run out under a slow holder. The work must therefore be safe
 * to do twice, which idempotency keys and row locks see to.
 */
public abstract class Worker implements PeriodicTask {
  private static final Logger LOG = System.getLogger(Worker.class.getName());
  private static final int THREADS_PER_TENANT = 8;
  private static final Duration SLOW_BATCH = Duration.ofSeconds(2);
  private static final Duration POLL = Duration.ofMillis(25);

  /** The lease that this thread works under, until there is nothing left to give back. */
  private static final ThreadLocal<Lease> HELD = new ThreadLocal<>();

  private final Class<? extends JobEntity> type;
  private final String kind;
  private final int maxBatch;

  /** Two searches at once would find the same rows. */
  private final SingleFlight search = new SingleFlight();

  /** By tenant, so that one whose provider hangs holds up only its own rows. */
  private final ConcurrencyLimiter limiter = new ConcurrencyLimiter(THREADS_PER_TENANT, 16, 24);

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
   * For work that seldom waits for a provider.
   *
   * @param maxBatch how many rows of a backlog one lane may lease with one commit
   */
  protected Worker(Class<? extends JobEntity> type, String kind, int maxBatch) {
    this.type = type;
    this.kind = kind;
    this.maxBatch = maxBatch;
  }

  public Class<? extends JobEntity> rowType() {
    return type;
  }

  public String kind() {
    return kind;
  }

  /** Takes the row as far as it will go. Called outside any transaction. */
  protected abstract void work(TenantId tenant, String id);

  /** A JPQL condition on the row {@code r}. While it holds, the timer leaves the row alone. */
  protected Optional<String> pausedWhile() {
    return Optional.empty();
  }

  /** While something more urgent wants the cores, the work keeps to one lane. */
  protected boolean shouldYield() {
    return false;
  }

  /**
   * Works on the row now, on the caller's thread. If someone else is at it, waits for them instead,
   * for as long as one provider call may take. If too many requests are waiting already, leaves the
   * row to the background. In each case the outcome is read from the row.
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

  /** Waits for whoever is at the row, if anyone, unless too many requests are waiting already. */
  public void awaitHolder(TenantId tenant, String id) {
    try (ProviderBulkhead.Permit permit = bulkhead.tryEnter(tenant)) {
      if (permit.isGranted()) {
        pollWhileHeld(tenant, id);
      }
    }
  }

  /** A row of this tenant's has fallen due, and need not wait for the timer. */
  public void wake(TenantId tenant) {
    if (limiter.hasRoomFor(tenant.value())) {
      lookForMore();
    }
  }

  @Override
  public void runOnce() {
    if (!limiter.isFull() && search.tryAcquire() && !background.start(this::runBatch)) {
      search.release();
    }
  }

  /**
   * For work that can outlast a lease, to call as it goes.
   *
   * @throws Postponed if someone else has taken the row over
   */
  protected void keepLease() {
    HELD.set(
        leases.renewed(type, HELD.get()).orElseThrow(() -> new Postponed("It was taken over")));
  }

  /** A row that was committed at rest has lost its lease, which then needs no giving back. */
  protected void forgetLeaseIfDone(JobEntity committed) {
    if (committed.dueAt() == null) {
      HELD.remove();
    }
  }

  /** Leases a row before its insert, for {@link #holdLeaseOf}. */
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

  private void runBatch() {
    List<Lease> run;
    try {
      run = leaseNextBatch();
    } finally {
      if (search.release()) {
        lookForMore();
      }
    }
    if (run.isEmpty()) {
      return;
    }
    TenantId tenant = run.get(0).tenant();
    try {
      LogContext.tenant(tenant);
      wake(tenant); // More may be due, and these rows must not hold them up.
      workThrough(run);
    } finally {
      limiter.release(tenant.value());
    }
    lookForMore();
  }

  /** A run that turns out slow is given up, so that other lanes and nodes can have the rest. */
  private void workThrough(List<Lease> run) {
    Queue<Lease> left = new ArrayDeque<>(run);
    long start = System.nanoTime();
    try {
      do {
        leases.renewed(type, left.remove()).ifPresent(this::workUnder);
      } while (!left.isEmpty()
          && !background.isStopping()
          && System.nanoTime() - start < SLOW_BATCH.toNanos());
    } finally {
      left.forEach(untouched -> leases.giveBack(type, untouched));
    }
  }

  private void lookForMore() {
    if (limiter.isEmpty() || !shouldYield()) {
      runOnce();
    }
  }

  /**
   * The leases are one tenant's, and come with an open lane. There is more than one only if enough
   * is due to give every lane as many.
   */
  private List<Lease> leaseNextBatch() {
    List<Lease> offers =
        leases.candidates(
            type, pausedWhile(), limiter.ownersAtLimit(), THREADS_PER_TENANT * maxBatch);
    int length = Math.max(1, offers.size() / THREADS_PER_TENANT);
    for (int first = 0; first < offers.size(); first += length) {
      TenantId tenant = offers.get(first).tenant();
      List<Lease> wanted =
          offers.stream()
              .skip(first)
              .filter(offer -> offer.tenant().equals(tenant))
              .limit(length)
              .toList();
      List<Lease> won = acquireWithPermit(tenant, wanted);
      if (!won.isEmpty()) {
        return won;
      }
    }
    return List.of();
  }

  private List<Lease> acquireWithPermit(TenantId tenant, List<Lease> offers) {
    List<Lease> won = List.of();
    if (limiter.tryAcquire(tenant.value())) {
      try {
        won = leases.acquire(type, offers);
      } finally {
        if (won.isEmpty()) {
          limiter.release(tenant.value());
        }
      }
    }
    return won;
  }

  private void workUnder(Lease lease) {
    try (HeldLease held = new HeldLease(lease)) {
      try {
        work(lease.tenant(), lease.id());
      } catch (RuntimeException e) {
        logRetry(lease.id(), e);
      }
    }
  }

  /** They may be on another node. The pauses grow, so that many long waits cost little. */
  private void pollWhileHeld(TenantId tenant, String id) {
    long start = System.nanoTime();
    long patience = workerSettings.providerTimeout().toNanos();
    for (long waited = 0;
        waited < patience && leases.isHeld(type, tenant, id);
        waited = System.nanoTime() - start) {
      LockSupport.parkNanos(Math.min(Math.max(POLL.toNanos(), waited / 20), patience - waited));
    }
  }

  /**
   * The lease that this thread works under. Closing it releases the row, which backs off if it is
   * still due.
   */
  protected final class HeldLease implements AutoCloseable {
    /** One worker's step can run another's, as when a plan charges its card. */
    private final Lease outer = HELD.get();

    private HeldLease(Lease lease) {
      HELD.set(lease);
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
