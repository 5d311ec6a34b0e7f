package io.tillhouse.payments.provider;

import io.tillhouse.payments.work.Postponed;

/**
 * A timeout, a dropped connection, a 5xx or an unreadable reply: the call may have been applied.
 */
public final class OutcomeUnknown extends Postponed {
  private static final long serialVersionUID = 1L;

  public OutcomeUnknown(String reason) {
    super(reason);
  }

  /** Whether an HTTP status that came with no result falls short of a clear no. */
  public static boolean isNoAnswer(int status) {
    return status < 400 || status >= 500 || status == 408 || status == 409 || status == 429;
  }
}
