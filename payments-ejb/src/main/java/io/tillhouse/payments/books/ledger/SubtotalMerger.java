package io.tillhouse.payments.books.ledger;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import io.tillhouse.payments.platform.job.PeriodicTask;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Throttle;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;

/**
 * Merges subtotals, so that reading a balance does not get slower as the ledger grows. It replaces
 * exactly the rows that it has read. It keeps no high-water mark, because a transaction that
 * commits late could fall behind the mark and be missed.
 */
@ApplicationScoped
class SubtotalMerger implements PeriodicTask {
  private static final int BATCH = 500;

  private final Throttle throttle = new Throttle(Duration.ofSeconds(2));

  @Inject Subtotals subtotals;
  @Inject BackgroundExecutor background;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  @Override
  public void runOnce() {
    background.start(
        () -> throttle.run(() -> background.forEach(subtotals.tenantsToMerge(), this::merge)));
  }

  private void merge(TenantId tenant) {
    int replaced;
    do {
      replaced = transactions.call(() -> subtotals.mergeOldest(tenant, BATCH, clock.now()));
    } while (replaced > BATCH / 2);
  }
}
