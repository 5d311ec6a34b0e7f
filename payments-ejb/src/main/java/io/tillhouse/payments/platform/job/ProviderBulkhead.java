package io.tillhouse.payments.platform.job;

import io.tillhouse.payments.platform.telemetry.Meters;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.function.Supplier;

/**
 * Caps the request threads that wait for a provider or a receiver. Of the server's 128 threads, one
 * tenant can hold 72 and all tenants together 112. That leaves the rest for webhooks and reads.
 */
@ApplicationScoped
public class ProviderBulkhead {
  /** Set while a thread has a permit or needs none, so that its nested calls are never refused. */
  private static final ThreadLocal<Boolean> ADMITTED = new ThreadLocal<>();

  private final ConcurrencyLimiter limiter = new ConcurrencyLimiter(72, 104, 112);

  @Inject Meters meters;

  /** The answer to {@link #tryEnter}. Close it whether or not it was granted. */
  public static final class Permit implements AutoCloseable {
    private final boolean granted;
    private final Runnable release;

    private Permit(boolean granted, Runnable release) {
      this.granted = granted;
      this.release = release;
    }

    public boolean isGranted() {
      return granted;
    }

    @Override
    public void close() {
      release.run();
    }
  }

  /** Never waits. A caller who is refused leaves its stored work to the background. */
  public Permit tryEnter(TenantId tenant) {
    if (ADMITTED.get() != null) {
      return new Permit(true, () -> {});
    }
    if (!limiter.tryAcquire(tenant.value())) {
      meters.waitDenied();
      return new Permit(false, () -> {});
    }
    ADMITTED.set(true);
    meters.waiting(1);
    return new Permit(true, () -> leave(tenant));
  }

  /**
   * For a call that leaves no stored work to retry.
   *
   * @throws BulkheadFull instead of making the call, if too many requests are waiting
   */
  public <T> T call(TenantId tenant, Supplier<T> call) {
    try (Permit permit = tryEnter(tenant)) {
      if (!permit.isGranted()) {
        throw new BulkheadFull();
      }
      return call.get();
    }
  }

  /** For a background thread, which serves no request and so needs no permit. */
  static void bypass(Runnable task) {
    ADMITTED.set(true);
    try {
      task.run();
    } finally {
      ADMITTED.remove();
    }
  }

  private void leave(TenantId tenant) {
    ADMITTED.remove();
    limiter.release(tenant.value());
    meters.waiting(-1);
  }
}
