package io.tillhouse.payments.platform.job;

/**
 * Lets one thread at a time run a job. A request to run the job meanwhile is remembered, so that
 * the running thread can repeat the job.
 */
public final class SingleFlight {
  private boolean taken;
  private boolean wanted;

  /**
   * Returns true if the caller may run the job. Otherwise another thread is running it, and that
   * thread learns of this request from {@link #release}.
   */
  public synchronized boolean tryAcquire() {
    wanted = taken;
    taken = true;
    return !wanted;
  }

  /** Ends the run. Returns true if another thread asked for the job during the run. */
  public synchronized boolean release() {
    taken = false;
    return wanted;
  }
}
