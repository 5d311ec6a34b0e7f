package io.tillhouse.payments.store;

import java.time.Duration;
import java.util.concurrent.Semaphore;

/** Lets one thread at a time run a chore, with a pause between runs. Other calls return at once. */
public final class Throttle {
  private final Duration pause;
  private final Semaphore turn = new Semaphore(1);
  private volatile long nextRunNanos = System.nanoTime();

  public Throttle(Duration pause) {
    this.pause = pause;
  }

  public void run(Runnable chore) {
    if (System.nanoTime() - nextRunNanos < 0 || !turn.tryAcquire()) {
      return;
    }
    try {
      chore.run();
    } finally {
      nextRunNanos = System.nanoTime() + pause.toNanos();
      turn.release();
    }
  }
}
