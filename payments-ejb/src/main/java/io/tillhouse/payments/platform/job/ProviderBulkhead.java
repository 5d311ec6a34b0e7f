package io.tillhouse.payments.platform.job;

import io.tillhouse.payments.platform.telemetry.Meters;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Caps the request threads that wait for the outside world. Of the server's 128, one tenant can
 * hold 72 and all of them 112, which leaves the rest for webhooks and reads.
 */
@ApplicationScoped
public class ProviderBulkhead {
  /** Set while a thread has a place or needs none. Its further calls are never turned away. */
  private static final ThreadLocal<Boolean> ADMITTED = new ThreadLocal<>();

  private final ConcurrencyLimiter limiter = new ConcurrencyLimiter(72, 104, 112);

  @Inject Meters meters;

  /**
   * For a call that no row is owed, and that therefore nobody will make later.
   *
   * @throws BulkheadFull before the call, if there is no place
   */
  public <T> T call(TenantId tenant, Supplier<T> call) {
    return tryCall(tenant, call).orElseThrow(BulkheadFull::new);
  }

  /** Empty, and nothing is done, if there is no place. */
  public <T> Optional<T> tryCall(TenantId tenant, Supplier<T> work) {
    if (ADMITTED.get() != null) {
      return Optional.of(work.get());
    }
    if (!enter(tenant)) {
      return Optional.empty();
    }
    try {
      return Optional.of(work.get());
    } finally {
      leave(tenant);
    }
  }

  boolean tryRun(TenantId tenant, Runnable work) {
    return tryCall(
            tenant,
            () -> {
              work.run();
              return true;
            })
        .isPresent();
  }

  /** For a thread that serves no request. */
  static void bypass(Runnable task) {
    ADMITTED.set(true);
    try {
      task.run();
    } finally {
      ADMITTED.remove();
    }
  }

  private boolean enter(TenantId tenant) {
    if (!limiter.tryAcquire(tenant.value())) {
      meters.waitDenied();
      return false;
    }
    ADMITTED.set(true);
    meters.waiting(1);
    return true;
  }

  private void leave(TenantId tenant) {
    ADMITTED.remove();
    limiter.release(tenant.value());
    meters.waiting(-1);
  }
}
