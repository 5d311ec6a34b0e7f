package io.tillhouse.api.http;

import io.tillhouse.payments.platform.telemetry.LogContext;
import io.tillhouse.payments.platform.telemetry.RequestRecorder;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Adds the request id to the request's log lines, and records the response in the metrics. */
@WebFilter("/*")
public class RequestMetricsFilter extends HttpFilter {
  private static final long serialVersionUID = 1L;

  @Inject transient RequestContext context;
  @Inject transient RequestRecorder requests;

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    long start = System.nanoTime();
    int status = HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
    LogContext.begin(context.id());
    try {
      chain.doFilter(request, response);
      status = response.getStatus();
    } finally {
      requests.answered(areaOf(context.route()), context.route(), status, start);
      LogContext.end();
    }
  }

  private static String areaOf(String route) {
    if (route.startsWith("POST /api/v1/webhooks/{type}")) {
      return "webhooks";
    }
    return route.contains(" /api/v1/health") || route.endsWith("/metrics") ? "monitoring" : "api";
  }
}
