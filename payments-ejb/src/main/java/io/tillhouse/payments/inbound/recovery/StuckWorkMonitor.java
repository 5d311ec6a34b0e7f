package io.tillhouse.payments.inbound.recovery;

import io.tillhouse.payments.platform.attention.AttentionItem;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import io.tillhouse.payments.platform.job.Leases;
import io.tillhouse.payments.platform.job.PeriodicTask;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Throttle;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Raises an attention item for work that has been pending for a day and still fails, and resolves
 * the item once the work is done.
 */
@ApplicationScoped
class StuckWorkMonitor implements PeriodicTask {
  private static final Duration TOO_LONG = Duration.ofDays(1);

  private final Throttle throttle = new Throttle(Duration.ofSeconds(2));

  @Inject Instance<Worker> workers;
  @Inject Leases leases;
  @Inject AttentionItems attention;
  @Inject BackgroundExecutor background;
  @Inject Transactions transactions;

  @Override
  public void runOnce() {
    background.start(() -> throttle.run(this::check));
  }

  /**
   * Retries a row at once, without waiting for its back-off. Every worker is asked, but only the
   * worker for that type of row finds it.
   */
  void retry(TenantId tenant, String rowId) {
    workers.forEach(worker -> worker.runNow(tenant, rowId));
  }

  private void check() {
    List<AttentionItem> listed = attention.allOpenFor(Reason.STUCK);
    List<Leases.Overdue> overdue =
        workers.stream()
            .filter(Worker::reportsStuckRows)
            .flatMap(worker -> leases.pendingLongerThan(worker.rowType(), TOO_LONG).stream())
            .toList();
    Set<String> overdueIds = overdue.stream().map(Leases.Overdue::id).collect(Collectors.toSet());
    Set<String> listedIds =
        listed.stream().map(item -> item.view().objectId()).collect(Collectors.toSet());
    background.forEach(
        listed.stream().filter(item -> !overdueIds.contains(item.view().objectId())).toList(),
        this::resolveUnlessLocked);
    // After a day of downtime all work is overdue, but only work that then fails again is stuck.
    background.forEach(
        overdue.stream().filter(row -> row.backingOff() && !listedIds.contains(row.id())).toList(),
        this::raise);
  }

  private void resolveUnlessLocked(AttentionItem item) {
    transactions.run(
        () ->
            attention
                .tryLock(item.tenant(), List.of(item.id()))
                .forEach(id -> attention.resolve(item.tenant(), id)));
  }

  private void raise(Leases.Overdue row) {
    String detail = "Work on " + row.id() + " has been unfinished since " + row.owedSince() + ".";
    transactions.run(
        () -> attention.raise(row.tenant(), Reason.STUCK, row.id(), detail, row.owedSince()));
  }
}
