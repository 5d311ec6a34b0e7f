package io.tillhouse.http;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Bounds the memory that is held for clients. When it runs out, the client that has been waited for
 * longest loses its share. Turning the newcomer away would let slow clients shut out quick ones.
 */
final class MemoryBudget {

  private final Set<Share> waiting = new LinkedHashSet<>();
  private long free;

  MemoryBudget(long bytes) {
    free = bytes;
  }

  /**
   * Returns an empty share.
   *
   * @param onEvicted runs on another client's thread and under the budget's lock, so it must only
   *     schedule its work
   */
  Share newShare(Runnable onEvicted) {
    return new Share(onEvicted);
  }

  /** The memory that is held for one client. */
  final class Share {

    private final Runnable onEvicted;
    private long held;
    private boolean evicted;

    private Share(Runnable onEvicted) {
      this.onEvicted = onEvicted;
    }

    /** Returns false if there is no room, or if this share has been evicted. */
    boolean resize(long bytes) {
      synchronized (MemoryBudget.this) {
        while (!evicted && bytes - held > free) {
          Optional<Share> oldest = waiting.stream().filter(other -> other != this).findFirst();
          if (oldest.isEmpty()) {
            return false;
          }
          oldest.get().evict();
        }
        if (!evicted) {
          free -= bytes - held;
          held = bytes;
          waiting.add(this);
        }
        return !evicted;
      }
    }

    /** The client has done its part, so the share is no longer evicted to make room. */
    void keep() {
      synchronized (MemoryBudget.this) {
        waiting.remove(this);
      }
    }

    void release() {
      synchronized (MemoryBudget.this) {
        waiting.remove(this);
        free += held;
        held = 0;
      }
    }

    private void evict() {
      release();
      evicted = true;
      onEvicted.run();
    }
  }
}
