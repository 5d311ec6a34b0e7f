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
import java.util.function.Supplier;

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

  @Inject protected ProviderBulkhead bulkhead;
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
    if (!bulkhead.tryRun(tenant, () -> workOrAwait(tenant, id))) {
      wake(tenant);
    }
  }

  /** Waits for whoever is at the row, if anyone, unless too many requests are waiting already. */
  public void awaitHolder(TenantId tenant, String id) {
    bulkhead.tryRun(tenant, () -> pollWhileHeld(tenant, id));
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

  /** Leases a row before its insert, for {@link #workOnNew}. */
  protected void leaseNew(JobEntity row) {
    row.leaseUntil(leases.endOfNew());
  }

  /** Empty if the work failed, and will be tried again. */
  protected <T> Optional<T> workOnNew(JobEntity row, Supplier<T> work) {
    return under(row.lease(), work);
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
        leases.candidates(type, limiter.ownersAtLimit(), THREADS_PER_TENANT * maxBatch);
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
    under(
        lease,
        () -> {
          work(lease.tenant(), lease.id());
          return true;
        });
  }

  private <T> Optional<T> under(Lease lease, Supplier<T> work) {
    Lease outer = HELD.get();
    HELD.set(lease);
    try {
      Optional<T> outcome = logged(lease, work);
      Optional.ofNullable(HELD.get()).ifPresent(held -> leases.release(type, held));
      return outcome;
    } finally {
      HELD.set(outer);
    }
  }

  private static <T> Optional<T> logged(Lease lease, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Postponed e) {
      LOG.log(Level.INFO, "{0} will be tried again: {1}", lease.id(), e.getMessage());
    } catch (RuntimeException e) {
      Level level = DatabaseOutage.explains(e) ? Level.DEBUG : Level.WARNING;
      LOG.log(level, lease.id() + " failed and will be tried again", e);
    }
    return Optional.empty();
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
}
