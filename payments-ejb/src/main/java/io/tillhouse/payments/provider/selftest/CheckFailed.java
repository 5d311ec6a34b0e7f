package io.tillhouse.payments.provider.selftest;

/** The provider did something else than a check expected. The message says what it did. */
public final class CheckFailed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CheckFailed(String saw) {
    super(saw, null, false, false);
  }
}
