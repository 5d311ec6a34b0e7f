package io.tillhouse.payments.admin.startup;

import static jakarta.ejb.TransactionAttributeType.NOT_SUPPORTED;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import io.tillhouse.payments.platform.job.PeriodicTask;
import jakarta.annotation.PreDestroy;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;

/**
 * The application's only timer, which starts the periodic tasks every second. Pending work is
 * stored in the database, so every node runs the timer and a missed tick loses nothing.
 */
@Singleton
@Startup
@DependsOn("Bootstrap")
@TransactionAttribute(NOT_SUPPORTED)
public class Ticker {
  private static final Logger LOG = System.getLogger(Ticker.class.getName());

  @Inject Instance<PeriodicTask> tasks;
  @Inject BackgroundExecutor background;
  @Inject BusinessClock clock;

  /**
   * Logs its own failure, because {@code configure.cli} filters this timer's errors out of the
   * server's log.
   */
  @Schedule(hour = "*", minute = "*", second = "*", persistent = false)
  void tick() {
    try {
      background.start(clock::refresh);
      startDueWork();
    } catch (RuntimeException | Error e) {
      LOG.log(Level.ERROR, "The timer could not start the work that is due", e);
      throw e;
    }
  }

  /**
   * Also called after the test clock is moved, so that due work starts without waiting for the next
   * tick.
   */
  public void startDueWork() {
    background.forEach(tasks, PeriodicTask::runOnce);
  }

  @PreDestroy
  void stop() {
    background.stop();
  }
}
