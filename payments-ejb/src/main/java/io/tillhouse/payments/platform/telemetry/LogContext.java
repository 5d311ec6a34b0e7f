package io.tillhouse.payments.platform.telemetry;

import io.tillhouse.payments.store.TenantId;
import org.jboss.logging.MDC;

/** The ids that go on every line that this thread logs, the server's own lines included. */
public final class LogContext {
  private static final String REQUEST = "request_id";
  private static final String TENANT = "tenant_id";

  private LogContext() {}

  /** Starts a request or a background job, whose tenant is not known yet. */
  public static void begin(String id) {
    MDC.put(REQUEST, id);
    MDC.remove(TENANT);
  }

  public static String requestId() {
    return String.valueOf(MDC.get(REQUEST));
  }

  public static void tenant(TenantId tenant) {
    MDC.put(TENANT, tenant.value());
  }

  public static void end() {
    MDC.remove(REQUEST);
    MDC.remove(TENANT);
  }
}
