package io.tillhouse.payments.platform.job;

import io.tillhouse.payments.work.Postponed;

/** The {@link ProviderBulkhead} had no permit for a request, so the request's call was not made. */
public final class BulkheadFull extends Postponed {
  private static final long serialVersionUID = 1L;

  BulkheadFull() {
    super("Too many requests are waiting for a provider, so this one was not sent");
  }
}
