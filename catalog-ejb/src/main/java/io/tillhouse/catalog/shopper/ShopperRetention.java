package io.tillhouse.catalog.shopper;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import io.tillhouse.payments.platform.job.PeriodicTask;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;

/** Deletes the attempts and the spent tokens that have expired. */
@ApplicationScoped
class ShopperRetention implements PeriodicTask {
  private static final Duration EVERY = Duration.ofMinutes(10);

  private final AtomicReference<Instant> nextRun = new AtomicReference<>(Instant.MIN);

  @Inject ShopAttempts attempts;
  @Inject SpentTokens spentTokens;
  @Inject BackgroundExecutor background;
  @Inject BusinessClock clock;

  @Override
  public void runOnce() {
    Instant now = clock.now();
    Instant due = nextRun.get();
    if (!now.isBefore(due) && nextRun.compareAndSet(due, now.plus(EVERY))) {
      background.start(
          () -> {
            attempts.removeExpired();
            spentTokens.removeExpired();
          });
    }
  }
}
