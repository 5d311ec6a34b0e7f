package io.tillhouse.payments.platform.job;

/** Something that the timer does every second. */
public interface PeriodicTask {
  /** Starts whatever is due. Returns quickly: slow work goes to the {@link BackgroundExecutor}. */
  void runOnce();
}
