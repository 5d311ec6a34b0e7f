package io.tillhouse.payments.platform.trail;

import java.util.function.Consumer;

/** Passes each trail entry to a callback, and stores none. */
public final class RecordedTrail extends TrailEntries {
  private final Consumer<TrailEntry> onAppend;

  public RecordedTrail(Consumer<TrailEntry> onAppend) {
    this.onAppend = onAppend;
  }

  @Override
  public TrailEntry append(TrailEntry entry) {
    onAppend.accept(entry);
    return entry;
  }
}
