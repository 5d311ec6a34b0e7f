package io.tillhouse.payments.platform.job;

import java.util.function.Supplier;

/**
 * Puts each HTTP call of an adapter under its account's rate limit. One method of a gateway can
 * make many calls, and knows only credentials, so the account's pacer travels with the thread.
 */
public final class CallPacing {
  private static final ThreadLocal<Pacer> CURRENT = new ThreadLocal<>();

  /** Decides when a call may be made, and learns from the provider's answer. */
  public interface Pacer {
    <T> T pace(Supplier<T> call);
  }

  private CallPacing() {}

  public static <T> T under(Pacer pacer, Supplier<T> work) {
    Pacer outer = CURRENT.get();
    CURRENT.set(pacer);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Makes one call, which reports a rate limit by throwing {@code OutcomeUnknown.rateLimited}. */
  public static <T> T call(Supplier<T> call) {
    Pacer pacer = CURRENT.get();
    return pacer == null ? call.get() : pacer.pace(call);
  }
}
