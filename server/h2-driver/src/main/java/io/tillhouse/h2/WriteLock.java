package io.tillhouse.h2;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/**
 * The lock that a transaction needs to change the database. It is granted in the order of the
 * requests.
 */
final class WriteLock {
  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  /** The SQL state for a lack of resources, which the application answers with a 503. */
  private static final String BUSY = "53000";

  /**
   * A semaphore rather than a {@code Lock}, because a transaction that times out is rolled back,
   * and so released, by another thread.
   */
  private final Semaphore permit = new Semaphore(1, true);

  private final Compaction compaction = new Compaction();

  private @Nullable Thread holder;
  private int holds;

  /**
   * The lock is re-entrant, because Flyway writes on two connections from one thread, and a thread
   * cannot race itself.
   */
  void acquire() throws SQLException {
    if (!holdAgain()) {
      awaitPermit();
      hold();
    }
  }

  /**
   * Updates the file's header so that H2 can find the commit, and releases one hold on the lock.
   * Compaction may also save the file, so it runs before the lock is released.
   */
  synchronized void release(MVStore store) {
    boolean last = --holds == 0;
    try {
      if (last) {
        compaction.runIfDue(store);
      }
      FileHeader.update(store);
    } finally {
      if (last) {
        holder = null;
        permit.release();
      }
    }
  }

  private synchronized boolean holdAgain() {
    boolean ours = Thread.currentThread().equals(holder);
    if (ours) {
      holds++;
    }
    return ours;
  }

  private synchronized void hold() {
    holder = Thread.currentThread();
    holds = 1;
  }

  private void awaitPermit() throws SQLException {
    try {
      if (!permit.tryAcquire(TIMEOUT.toSeconds(), TimeUnit.SECONDS)) {
        throw new SQLTransientException("Other transactions kept H2 busy for too long", BUSY);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SQLTransientException("Interrupted while waiting to write to H2", BUSY, e);
    }
  }
}
