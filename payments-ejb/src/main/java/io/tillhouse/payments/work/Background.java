package io.tillhouse.payments.work;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.concurrent.RejectedExecutionException;

/** Runs tasks on the server's managed threads. */
@ApplicationScoped
public class Background {
  private static final Logger LOG = System.getLogger(Background.class.getName());

  @Resource ManagedExecutorService executor;

  private volatile boolean stopping;

  /** False if no thread took the task. Its work is in the database, so a later tick finds it. */
  public boolean start(Runnable task) {
    if (stopping) {
      return false;
    }
    try {
      executor.execute(() -> runLogged(task));
      return true;
    } catch (RejectedExecutionException | IllegalStateException e) {
      return false;
    }
  }

  public void stop() {
    stopping = true;
  }

  private void runLogged(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException e) {
      LOG.log(stopping ? Level.DEBUG : Level.WARNING, "A background task failed", e);
    }
  }
}
