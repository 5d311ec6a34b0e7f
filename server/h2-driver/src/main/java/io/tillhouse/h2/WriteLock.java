package io.tillhouse.h2;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/** The right to change the database, given in the order in which it was asked for. */
final class WriteLock {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** The SQL state for a lack of resources, which the application answers with a 503. */
  private static final String BUSY = "53000";

  /** Not a lock, because a transaction that times out is rolled back by another thread. */
  private final Semaphore permit = new Semaphore(1, true);

  private final Compaction compaction = new Compaction();

  private @Nullable Thread holder;
  private int holds;

  /** A thread may take it again: it cannot race itself, and Flyway writes on two connections. */
  void take() throws SQLException {
    if (!holdAgain()) {
      awaitPermit();
      hold();
    }
  }

  /** Makes the commit findable. Compacting may save the file too, so it is done within a turn. */
  synchronized void end(MVStore store) {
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
      if (!permit.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        throw new SQLTransientException("Other transactions kept H2 busy for too long", BUSY);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SQLTransientException("Interrupted while waiting to write to H2", BUSY, e);
    }
  }
}
