package io.tillhouse.payments.platform.job;

/** Lets one thread at a time do a job, and loses no request for it that comes meanwhile. */
public final class SingleFlight {
  private boolean taken;
  private boolean wanted;

  /** True if the caller now has the baton. If not, its holder will hear that it was wanted. */
  public synchronized boolean tryAcquire() {
    wanted = taken;
    taken = true;
    return !wanted;
  }

  /** Gives the baton back. True if someone has asked for it since it was taken. */
  public synchronized boolean release() {
    taken = false;
    return wanted;
  }
}
