package io.tillhouse.payments.provider.selftest;

/** A check could not be tried. The message says why. */
public final class CheckSkipped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CheckSkipped(String why) {
    super(why, null, false, false);
  }
}
