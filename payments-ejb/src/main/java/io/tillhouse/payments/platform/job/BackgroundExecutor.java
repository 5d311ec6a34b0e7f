package io.tillhouse.payments.platform.job;

import io.tillhouse.payments.platform.telemetry.LogContext;
import io.tillhouse.payments.platform.telemetry.Meters;
import io.tillhouse.payments.store.DatabaseOutage;
import io.tillhouse.payments.store.Ids;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs tasks on the server's managed threads. */
@ApplicationScoped
public class BackgroundExecutor {
  private static final Logger LOG = System.getLogger(BackgroundExecutor.class.getName());

  private static final ThreadLocal<Boolean> IN_TASK = new ThreadLocal<>();

  @Resource ManagedExecutorService executor;

  @Inject ShutdownSignal signal;
  @Inject Meters meters;

  private final UnfinishedTasks unfinished = new UnfinishedTasks();
  private volatile boolean stopping;

  @PostConstruct
  void stopOnSignal() {
    signal.onShutdown(this::stop);
  }

  /**
   * Returns false if no thread accepted the task. Nothing is lost then: the work is stored in the
   * database, and a later tick of the timer finds it.
   */
  public boolean start(Runnable task) {
    if (stopping) {
      return false;
    }
    unfinished.add();
    try {
      executor.execute(() -> unfinished.run(() -> runLogged(task)));
      return true;
    } catch (RejectedExecutionException | IllegalStateException e) {
      unfinished.remove();
      return false;
    }
  }

  /**
   * Takes an action while this node has no task under way. If there is no such moment within {@code
   * maxWait}, the action is taken all the same.
   */
  public <T> T betweenTasks(Duration maxWait, Supplier<T> action) {
    return unfinished.between(maxWait, action);
  }

  /** Whether the caller is a background task, for which no request is waiting. */
  public static boolean runsThisThread() {
    return IN_TASK.get() != null;
  }

  /** Takes a step for each item on the caller's thread. One that fails does not stop the rest. */
  public <T> void forEach(Iterable<T> items, Consumer<T> step) {
    for (T item : items) {
      try {
        step.accept(item);
      } catch (RuntimeException e) {
        log(e);
      }
    }
  }

  public void stop() {
    stopping = true;
  }

  public boolean isStopping() {
    return stopping;
  }

  private void runLogged(Runnable task) {
    long start = System.nanoTime();
    LogContext.begin(Ids.next("job"));
    IN_TASK.set(true);
    try {
      ProviderBulkhead.bypass(task);
    } catch (RuntimeException e) {
      log(e);
    } finally {
      meters.backgroundTask(System.nanoTime() - start);
      IN_TASK.remove();
      LogContext.end();
    }
  }

  private void log(RuntimeException failure) {
    boolean expected = stopping || DatabaseOutage.explains(failure);
    LOG.log(expected ? Level.DEBUG : Level.WARNING, "A background task failed", failure);
  }
}
