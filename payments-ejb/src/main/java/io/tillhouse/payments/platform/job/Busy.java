package io.tillhouse.payments.platform.job;

import io.tillhouse.payments.work.Postponed;

/** A request found no place in the {@link WaitingRoom}, so its call was not made. */
public final class Busy extends Postponed {
  private static final long serialVersionUID = 1L;

  Busy() {
    super("Too many requests are waiting for a provider, so this one was not sent");
  }
}
