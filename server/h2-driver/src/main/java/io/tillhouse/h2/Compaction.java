package io.tillhouse.h2;

import java.lang.System.Logger.Level;
import java.time.Duration;
import org.h2.mvstore.MVStore;

/**
 * Keeps H2's file in proportion to its data. Each commit writes a chunk, and a chunk's space is
 * freed only when none of its pages is in use. H2's background thread would move the remaining
 * pages out of mostly unused chunks, but {@code WRITE_DELAY=0}, which makes commits durable, turns
 * that thread off.
 */
final class Compaction {
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final int TARGET_FILL_PERCENT = 70;
  private static final int BYTES_AT_A_TIME = 4 << 20;

  private long lastRunNanos = System.nanoTime();

  /** The pages that this moves are written with the next commit. */
  void runIfDue(MVStore store) {
    if (System.nanoTime() - lastRunNanos < PAUSE.toNanos() || store.isClosed()) {
      return;
    }
    try {
      store.compact(TARGET_FILL_PERCENT, BYTES_AT_A_TIME);
    } catch (RuntimeException e) {
      // The caller's commit has succeeded, so it must not see an exception.
      System.getLogger(Compaction.class.getName())
          .log(Level.WARNING, "Compacting H2's file failed", e);
    }
    lastRunNanos = System.nanoTime();
  }
}
