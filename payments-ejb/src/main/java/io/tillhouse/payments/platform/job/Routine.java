package io.tillhouse.payments.platform.job;

/** Something that the timer does every second. */
public interface Routine {
  /** Starts whatever is due. Returns quickly: slow work goes to the {@link Background}. */
  void runOnce();
}
