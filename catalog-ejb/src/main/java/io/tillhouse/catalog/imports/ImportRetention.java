package io.tillhouse.catalog.imports;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import io.tillhouse.payments.platform.job.PeriodicTask;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;

/** Deletes, once an hour, the reports of imports that ended long ago. */
@ApplicationScoped
class ImportRetention implements PeriodicTask {
  private static final Duration EVERY = Duration.ofHours(1);
  private static final Duration KEPT_FOR = Duration.ofDays(90);

  private final AtomicReference<Instant> nextRun = new AtomicReference<>(Instant.MIN);

  @Inject ImportJobs jobs;
  @Inject BackgroundExecutor background;
  @Inject BusinessClock clock;

  @Override
  public void runOnce() {
    Instant now = clock.now();
    Instant due = nextRun.get();
    if (!now.isBefore(due) && nextRun.compareAndSet(due, now.plus(EVERY))) {
      background.start(() -> prune(now.minus(KEPT_FOR)));
    }
  }

  private void prune(Instant cutoff) {
    boolean foundSome;
    do {
      foundSome = jobs.removeSomeEndedBefore(cutoff);
    } while (foundSome);
  }
}
