package io.tillhouse.payments.platform.telemetry;

import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;

/** Counts each answered request, and logs it if the operator wants that. */
@ApplicationScoped
public class RequestRecorder {
  private static final Logger LOG = System.getLogger(RequestRecorder.class.getName());

  @Inject Meters meters;
  @Inject Settings settings;

  /**
   * Counts a request, and logs it if request logging is on.
   *
   * @param route the HTTP method and the route's pattern. The actual URL is not used, because it
   *     can contain a secret or a buyer's id.
   */
  public void answered(String area, String route, int status, long startNanos) {
    long nanos = System.nanoTime() - startNanos;
    meters.request(area, status, nanos);
    if (settings.logRequests()) {
      LOG.log(
          Level.INFO, route + " " + status + " in " + Duration.ofNanos(nanos).toMillis() + " ms");
    }
  }
}
