package io.tillhouse.payments.platform.job;

import com.google.common.util.concurrent.Monitor;
import java.time.Duration;
import java.util.function.Supplier;

/** Counts the tasks that are queued or running, so that an action can be taken between tasks. */
final class UnfinishedTasks {
  private int count;
  private int pauses;

  private final Monitor monitor = new Monitor();
  private final Monitor.Guard none = monitor.newGuard(() -> count == 0);
  private final Monitor.Guard notPaused = monitor.newGuard(() -> pauses == 0);

  /** A task counts from when it is queued, so there is no gap when one task starts the next. */
  void add() {
    change(() -> count++);
  }

  void remove() {
    change(() -> count--);
  }

  /** Runs a task that was added, once no action is under way, and then removes it. */
  void run(Runnable task) {
    monitor.enterWhenUninterruptibly(notPaused);
    monitor.leave();
    try {
      task.run();
    } finally {
      remove();
    }
  }

  /**
   * Takes the action once no task is unfinished, or after {@code maxWait}. No task begins during
   * the action.
   */
  <T> T between(Duration maxWait, Supplier<T> action) {
    if (!monitor.enterWhenUninterruptibly(none, maxWait)) {
      monitor.enter();
    }
    pauses++;
    monitor.leave();
    try {
      return action.get();
    } finally {
      change(() -> pauses--);
    }
  }

  private void change(Runnable change) {
    monitor.enter();
    try {
      change.run();
    } finally {
      monitor.leave();
    }
  }
}
