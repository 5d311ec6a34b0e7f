package io.tillhouse.payments.platform.trail;

import java.util.function.Consumer;

/** Notes each entry of the trail, and stores none. */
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
