package io.tillhouse.launcher.node;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waits for a condition by checking it repeatedly. */
public final class Polling {
  private Polling() {}

  /** Whether the condition came true in time. */
  public static boolean within(Duration limit, BooleanSupplier condition)
      throws InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
      Thread.sleep(100);
    }
    return true;
  }
}
