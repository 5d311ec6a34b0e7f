package io.tillhouse.payments.books.totals;

import io.tillhouse.payments.platform.job.Background;
import io.tillhouse.payments.platform.job.Routine;
import io.tillhouse.payments.store.Throttle;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;

/** Keeps the takings to about one row for each quarter of an hour. */
@ApplicationScoped
public class TakingMerger implements Routine {
  private static final int BATCH = 500;

  private final Throttle throttle = new Throttle(Duration.ofSeconds(2));

  @Inject Takings takings;
  @Inject Background background;
  @Inject Transactions transactions;

  @Override
  public void runOnce() {
    background.start(() -> throttle.run(this::merge));
  }

  private void merge() {
    int merged;
    do {
      merged = transactions.call(() -> takings.mergeOldest(BATCH));
    } while (merged == BATCH);
  }
}
