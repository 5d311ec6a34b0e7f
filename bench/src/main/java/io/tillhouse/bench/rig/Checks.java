package io.tillhouse.bench.rig;

import io.tillhouse.launcher.node.CommandFailure;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Ends the run if work that was timed turns out not to have been done. */
public final class Checks {
  private static final Duration TIMEOUT = Duration.ofMinutes(5);
  private static final Duration POLL = Duration.ofMillis(40);

  private Checks() {}

  public static void same(String what, long expected, long found) {
    that(expected == found, "expected %d %s, but found %d".formatted(expected, what, found));
  }

  public static void that(boolean holds, String otherwise) {
    if (!holds) {
      throw new CommandFailure("The run does not count: " + otherwise + ".");
    }
  }

  public static void waitFor(String what, BooleanSupplier done) {
    long start = System.nanoTime();
    while (!done.getAsBoolean()) {
      that(System.nanoTime() - start < TIMEOUT.toNanos(), "waited in vain for " + what);
      LockSupport.parkNanos(POLL.toNanos());
    }
  }
}
