package io.tillhouse.payments.store;

import java.time.Duration;
import java.util.concurrent.Semaphore;

/**
 * Lets one thread at a time run a task, with a pause between runs. A call during a run or a pause
 * returns at once without running the task.
 */
public final class Throttle {
  private final Duration pause;
  private final Semaphore permit = new Semaphore(1);
  private volatile long nextRunNanos = System.nanoTime();

  public Throttle(Duration pause) {
    this.pause = pause;
  }

  public void run(Runnable task) {
    if (System.nanoTime() - nextRunNanos < 0 || !permit.tryAcquire()) {
      return;
    }
    try {
      task.run();
    } finally {
      nextRunNanos = System.nanoTime() + pause.toNanos();
      permit.release();
    }
  }
}
