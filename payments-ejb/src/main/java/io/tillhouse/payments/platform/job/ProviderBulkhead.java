package io.tillhouse.payments.platform.job;

import io.tillhouse.payments.platform.telemetry.Meters;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.function.Supplier;

/**
 * Caps the request threads that wait for a provider or a webhook receiver. Of the server's 128
 * threads, one tenant can hold 72 and all tenants together 112. That leaves the rest for incoming
 * webhooks and reads.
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

  /**
   * Asks for a permit, and never waits for one. A caller that is refused leaves its stored work to
   * the background workers.
   */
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
   * Makes a call under a permit. Use this for a call that leaves no stored work to retry.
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

  /**
   * Runs a background task without a permit. A background thread serves no request, so the cap does
   * not apply to it.
   */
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
