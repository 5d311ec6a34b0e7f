package io.tillhouse.payments.work;

import io.tillhouse.payments.store.TenantId;
import io.tillhouse.settings.Settings;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;

/**
 * Takes the steps that one kind of row is owed. A request and recovery run the same {@link #work},
 * under the same lease, so recovery is never a second, less travelled path.
 *
 * <p>A lease only saves effort: it can run out under a slow holder. The work must therefore be safe
 * to do twice, which idempotency keys and row locks see to.
 */
public abstract class Worker implements Routine {
  private static final Logger LOG = System.getLogger(Worker.class.getName());
  private static final int THREADS = 8;
  private static final Duration POLL = Duration.ofMillis(25);

  private final Class<? extends DueRow> type;
  private final Semaphore threads = new Semaphore(THREADS);

  @Inject Leases leases;
  @Inject Background background;
  @Inject Settings workerSettings;

  protected Worker(Class<? extends DueRow> type) {
    this.type = type;
  }

  public Class<? extends DueRow> rowType() {
    return type;
  }

  /** Takes the row as far as it will go. Called outside any transaction. */
  protected abstract void work(TenantId tenant, String id);

  /**
   * Works on the row now, on the caller's thread. If someone else is at it, waits for them instead,
   * for as long as one provider call may take. Either way the outcome is read from the row.
   */
  public void attempt(TenantId tenant, String id) {
    leases.take(type, tenant, id).ifPresentOrElse(this::workUnder, () -> awaitHolder(tenant, id));
  }

  @Override
  public void runOnce() {
    if (threads.tryAcquire() && !background.start(this::takeOne)) {
      threads.release();
    }
  }

  private void takeOne() {
    Optional<Lease> lease;
    try {
      lease = leases.takeNextDue(type);
      if (lease.isPresent()) {
        runOnce(); // More may be due, and this row must not hold them up.
        workUnder(lease.get());
      }
    } finally {
      threads.release();
    }
    if (lease.isPresent()) {
      runOnce();
    }
  }

  private void workUnder(Lease lease) {
    try {
      work(lease.tenant(), lease.id());
    } catch (Postponed e) {
      LOG.log(Level.INFO, "{0} will be tried again: {1}", lease.id(), e.getMessage());
    } catch (RuntimeException e) {
      LOG.log(Level.WARNING, lease.id() + " failed and will be tried again", e);
    }
    leases.release(type, lease);
  }

  /** Waits for whoever is at the row, if anyone. It polls, because they may be on another node. */
  public void awaitHolder(TenantId tenant, String id) {
    long deadline = System.nanoTime() + workerSettings.providerTimeout().toNanos();
    while (leases.isHeld(type, tenant, id) && System.nanoTime() - deadline < 0) {
      LockSupport.parkNanos(POLL.toNanos());
    }
  }
}
