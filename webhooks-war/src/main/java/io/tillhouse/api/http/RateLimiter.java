package io.tillhouse.api.http;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Limits each tenant's requests on this node, counting them in fixed windows of one second. */
@ApplicationScoped
class RateLimiter {
  private final Map<TenantId, Window> windows = new ConcurrentHashMap<>();

  @Inject Settings settings;
  @Inject BusinessClock clock;

  private record Window(long second, int requests) {}

  void admit(TenantId tenant) {
    int limit = settings.rateLimit();
    if (limit == 0) {
      return;
    }
    Window first = new Window(clock.realNow().getEpochSecond(), 1);
    Window window =
        windows.merge(
            tenant,
            first,
            (open, next) ->
                open.second() == next.second()
                    ? new Window(open.second(), open.requests() + 1)
                    : next);
    if (window.requests() > limit) {
      throw Errors.RATE_LIMITED.because("The limit is " + limit + " requests a second.");
    }
  }
}
