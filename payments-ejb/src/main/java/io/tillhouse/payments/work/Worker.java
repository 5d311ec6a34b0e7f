package io.tillhouse.payments.work;

import io.tillhouse.payments.store.Outage;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.telemetry.LogContext;
import io.tillhouse.settings.Settings;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Takes the steps that one kind of row is owed. A request and recovery run the same {@link #work},
 * under the same lease, so recovery is never a second, less travelled path.
 *
 * <p>A lease only saves effort: it can run out under a slow holder. The work must therefore be safe
 * to do twice, which idempotency keys and row locks see to.
 */
public abstract class Worker implements Routine {
  private static final Logger LOG = System.getLogger(Worker.class.getName());
  private static final int SEARCHERS = 8;
  private static final Duration POLL = Duration.ofMillis(25);

  private final Class<? extends DueRow> type;
  private final Semaphore searchers = new Semaphore(SEARCHERS);

  /** By tenant, so that one whose provider hangs holds up only its own rows. */
  private final Lanes lanes = new Lanes(8, 16, 24);

  private static final ThreadLocal<Lease> HELD = new ThreadLocal<>();

  @Inject Leases leases;
  @Inject Background background;
  @Inject WaitingRoom waitingRoom;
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
   * for as long as one provider call may take. If too many requests are waiting already, leaves the
   * row to the background. In each case the outcome is read from the row.
   */
  public void attempt(TenantId tenant, String id) {
    if (!waitingRoom.tryRun(tenant, () -> workOrAwait(tenant, id))) {
      wake(tenant);
    }
  }

  /** A row of this tenant's has fallen due, and need not wait for the timer. */
  public void wake(TenantId tenant) {
    if (lanes.hasRoomFor(tenant.value())) {
      runOnce();
    }
  }

  @Override
  public void runOnce() {
    if (!lanes.isFull() && searchers.tryAcquire() && !background.start(this::takeOne)) {
      searchers.release();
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

  private void workOrAwait(TenantId tenant, String id) {
    leases.take(type, tenant, id).ifPresentOrElse(this::workUnder, () -> awaitHolder(tenant, id));
  }

  private void takeOne() {
    Lease lease;
    try {
      lease = takeNextDue();
    } finally {
      searchers.release();
    }
    if (lease == null) {
      return;
    }
    try {
      LogContext.tenant(lease.tenant());
      wake(lease.tenant()); // More may be due, and this row must not hold them up.
      workUnder(lease);
    } finally {
      lanes.close(lease.tenant().value());
    }
    runOnce();
  }

  /** The lease comes with an open lane. */
  private @Nullable Lease takeNextDue() {
    for (Lease offer : leases.offers(type, lanes.sated())) {
      if (lanes.tryOpen(offer.tenant().value()) && acceptOrCloseLane(offer)) {
        return offer;
      }
    }
    return null;
  }

  private boolean acceptOrCloseLane(Lease offer) {
    boolean won = false;
    try {
      won = leases.accept(type, offer);
      return won;
    } finally {
      if (!won) {
        lanes.close(offer.tenant().value());
      }
    }
  }

  private void workUnder(Lease lease) {
    Lease outer = HELD.get();
    HELD.set(lease);
    try {
      workLogged(lease);
      leases.release(type, HELD.get());
    } finally {
      HELD.set(outer);
    }
  }

  private void workLogged(Lease lease) {
    try {
      work(lease.tenant(), lease.id());
    } catch (Postponed e) {
      LOG.log(Level.INFO, "{0} will be tried again: {1}", lease.id(), e.getMessage());
    } catch (RuntimeException e) {
      Level level = Outage.explains(e) ? Level.DEBUG : Level.WARNING;
      LOG.log(level, lease.id() + " failed and will be tried again", e);
    }
  }

  /** Waits for whoever is at the row, if anyone, unless too many requests are waiting already. */
  public void awaitHolder(TenantId tenant, String id) {
    waitingRoom.tryRun(tenant, () -> pollWhileHeld(tenant, id));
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
