package io.tillhouse.sandbox.merchant;

import io.tillhouse.sandbox.store.Store;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.RealTime;
import java.time.Duration;

/**
 * The clock that decides when a seller's tasks are due and when things expire. Advancing it does
 * not affect {@code created_at} and {@code updated_at}, which stay in real time because clients
 * filter the lists by their own, real clocks.
 */
public final class SellerClock {
  private static final String OFFSET = "offset";

  private final Table<Long> state;

  SellerClock(Store store) {
    state = store.table("clock", Long.class);
  }

  public long millis() {
    return RealTime.millis() + offset();
  }

  public boolean hasPassed(long since, Duration period) {
    return millis() - since >= period.toMillis();
  }

  public void advance(Duration by) {
    state.put(OFFSET, offset() + by.toMillis());
  }

  private long offset() {
    return state.find(OFFSET).orElse(0L);
  }
}
