package io.tillhouse.pages;

import io.tillhouse.payments.platform.telemetry.LogContext;
import io.tillhouse.payments.platform.telemetry.RequestRecorder;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Sends the request id in a response header, and records the response in the metrics. */
public class RequestMetricsFilter extends HttpFilter {
  private static final long serialVersionUID = 1L;

  @Inject transient RequestRecorder requests;

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    long start = System.nanoTime();
    String route = request.getMethod() + " " + request.getHttpServletMapping().getPattern();
    int status = HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
    response.setHeader("X-Request-Id", LogContext.requestId());
    try {
      chain.doFilter(request, response);
      status = response.getStatus();
    } finally {
      requests.answered("pages", route, status, start);
    }
  }
}
