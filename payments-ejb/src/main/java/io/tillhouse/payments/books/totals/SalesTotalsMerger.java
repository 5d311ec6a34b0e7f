package io.tillhouse.payments.books.totals;

import io.tillhouse.payments.platform.job.BackgroundExecutor;
import io.tillhouse.payments.platform.job.PeriodicTask;
import io.tillhouse.payments.store.Throttle;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;

/** Merges the sales totals down to about one row for each quarter of an hour. */
@ApplicationScoped
class SalesTotalsMerger implements PeriodicTask {
  private static final int BATCH = 500;

  private final Throttle throttle = new Throttle(Duration.ofSeconds(2));

  @Inject SalesTotals totals;
  @Inject BackgroundExecutor background;
  @Inject Transactions transactions;

  @Override
  public void runOnce() {
    background.start(() -> throttle.run(this::merge));
  }

  private void merge() {
    int merged;
    do {
      merged = transactions.call(() -> totals.mergeOldest(BATCH));
    } while (merged == BATCH);
  }
}
