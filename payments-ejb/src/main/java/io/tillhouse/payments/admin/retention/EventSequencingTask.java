package io.tillhouse.payments.admin.retention;

import io.tillhouse.payments.platform.event.EventSequencer;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import io.tillhouse.payments.platform.job.PeriodicTask;
import io.tillhouse.payments.store.Throttle;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;

/** Keeps every tenant's event log up to date, so that a first poll has little left to number. */
@ApplicationScoped
class EventSequencingTask implements PeriodicTask {
  private final Throttle throttle = new Throttle(Duration.ofMinutes(1));

  @Inject EventSequencer sequencer;
  @Inject BackgroundExecutor background;

  @Override
  public void runOnce() {
    background.start(
        () ->
            throttle.run(
                () -> background.forEach(sequencer.tenantsWithNewEvents(), sequencer::catchUp)));
  }
}
