package io.tillhouse.payments.provider;

import io.tillhouse.payments.work.Postponed;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Thrown when the provider may or may not have applied a call: after a timeout, a dropped
 * connection, a 5xx status or an unreadable reply.
 */
public final class OutcomeUnknown extends Postponed {
  private static final long serialVersionUID = 1L;

  public OutcomeUnknown(String reason) {
    this(reason, null);
  }

  private OutcomeUnknown(String reason, @Nullable Duration retryAfter) {
    super(ProviderText.clean(reason, ProviderText.SHORT), retryAfter);
  }

  /**
   * The provider asks for fewer calls.
   *
   * @param wait how long it asks us to wait, or zero if it does not say
   */
  public static OutcomeUnknown rateLimited(String reason, Duration wait) {
    return new OutcomeUnknown(reason, wait);
  }

  /**
   * Whether a reply that has this HTTP status and no usable result leaves the outcome unknown. Only
   * a 4xx status other than 408, 409 and 429 is a clear refusal.
   */
  public static boolean isNoAnswer(int status) {
    return status < 400 || status >= 500 || status == 408 || status == 409 || status == 429;
  }
}
