package io.tillhouse.payments.platform.job;

import io.tillhouse.payments.platform.telemetry.LogContext;
import io.tillhouse.payments.store.TenantId;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * Finds one {@link Worker}'s due rows, and runs the worker on them in the background, sharing the
 * threads among tenants.
 */
final class JobPoller {
  private static final int THREADS_PER_TENANT = 8;
  private static final Duration SLOW_BATCH = Duration.ofSeconds(2);

  private final Worker worker;
  private final Consumer<Lease> work;
  private final int maxBatch;

  /** Allows one search for due rows at a time, since two at once would find the same rows. */
  private final SingleFlight search = new SingleFlight();

  /** Limits threads by tenant, so that a tenant whose provider hangs delays only its own rows. */
  private final ConcurrencyLimiter limiter = new ConcurrencyLimiter(THREADS_PER_TENANT, 16, 24);

  JobPoller(Worker worker, Consumer<Lease> work, int maxBatch) {
    this.worker = worker;
    this.work = work;
    this.maxBatch = maxBatch;
  }

  /** Starts a search for due rows, unless one is running or every thread is busy. */
  void poll() {
    if (!limiter.isFull() && search.tryAcquire() && !worker.background.start(this::runBatch)) {
      search.release();
    }
  }

  void wake(TenantId tenant) {
    if (limiter.hasRoomFor(tenant.value())) {
      lookForMore();
    }
  }

  private void runBatch() {
    List<Lease> batch;
    try {
      batch = leaseNextBatch();
    } finally {
      if (search.release()) {
        lookForMore();
      }
    }
    if (batch.isEmpty()) {
      return;
    }
    TenantId tenant = batch.get(0).tenant();
    try {
      LogContext.tenant(tenant);
      wake(tenant); // More rows may be due, and this batch must not delay them.
      workThrough(batch);
    } finally {
      limiter.release(tenant.value());
    }
    lookForMore();
  }

  /**
   * Works on the batch row by row. If the batch turns out to be slow, its remaining leases are
   * given back, so that other threads and nodes can take those rows.
   */
  private void workThrough(List<Lease> batch) {
    Queue<Lease> left = new ArrayDeque<>(batch);
    long start = System.nanoTime();
    try {
      do {
        worker.leases.renewed(worker.rowType(), left.remove()).ifPresent(work);
      } while (!left.isEmpty()
          && !worker.background.isStopping()
          && System.nanoTime() - start < SLOW_BATCH.toNanos());
    } finally {
      left.forEach(untouched -> worker.leases.giveBack(worker.rowType(), untouched));
    }
  }

  private void lookForMore() {
    if (limiter.isEmpty() || !worker.shouldYield()) {
      poll();
    }
  }

  /**
   * Leases the next batch of due rows, which all belong to one tenant. Unless the batch is empty,
   * the caller also gets a permit of the limiter and must release it. A batch has several rows only
   * if enough are due to give each of a tenant's threads that many.
   */
  private List<Lease> leaseNextBatch() {
    int limit = THREADS_PER_TENANT * maxBatch;
    List<Lease> candidates =
        worker.leases.candidates(
            worker.rowType(), worker.pausedWhile(), limiter.ownersAtLimit(), limit);
    List<Lease> won = leaseAmong(candidates);
    if (!won.isEmpty() || candidates.isEmpty()) {
      return won;
    }
    // Locked rows stay at the head of the queue, and would hide the rows behind them.
    return leaseAmong(
        worker.leases.unlockedCandidates(
            worker.rowType(), worker.pausedWhile(), limiter.ownersAtLimit(), limit));
  }

  private List<Lease> leaseAmong(List<Lease> candidates) {
    int length = Math.max(1, candidates.size() / THREADS_PER_TENANT);
    for (int first = 0; first < candidates.size(); first += length) {
      TenantId tenant = candidates.get(first).tenant();
      List<Lease> wanted =
          candidates.stream()
              .skip(first)
              .filter(candidate -> candidate.tenant().equals(tenant))
              .limit(length)
              .toList();
      List<Lease> won = acquireWithPermit(tenant, wanted);
      if (!won.isEmpty()) {
        return won;
      }
    }
    return List.of();
  }

  private List<Lease> acquireWithPermit(TenantId tenant, List<Lease> candidates) {
    List<Lease> won = List.of();
    if (limiter.tryAcquire(tenant.value())) {
      try {
        won = worker.leases.acquire(worker.rowType(), candidates);
      } finally {
        if (won.isEmpty()) {
          limiter.release(tenant.value());
        }
      }
    }
    return won;
  }
}
