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

/** The one timer. What is due is in the database, so every node ticks and no tick is precious. */
@Singleton
@Startup
@DependsOn("Bootstrap")
@TransactionAttribute(NOT_SUPPORTED)
public class Ticker {
  private static final Logger LOG = System.getLogger(Ticker.class.getName());

  @Inject Instance<PeriodicTask> routines;
  @Inject BackgroundExecutor background;
  @Inject BusinessClock clock;

  /** Logs its own failure, because {@code configure.cli} drops the server's errors about a tick. */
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

  /** Also for whoever has just moved the test clock, and need not wait for the next tick. */
  public void startDueWork() {
    routines.forEach(PeriodicTask::runOnce);
  }

  @PreDestroy
  void stop() {
    background.stop();
  }
}
