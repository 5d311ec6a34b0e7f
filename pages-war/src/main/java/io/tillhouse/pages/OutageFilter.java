package io.tillhouse.pages;

import io.tillhouse.payments.store.Contention;
import io.tillhouse.payments.store.DatabaseOutage;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Answers 503 with {@code Retry-After} when a page fails because the database is unavailable, or
 * because other work held its rows.
 */
@WebFilter(urlPatterns = "/*", asyncSupported = true)
public class OutageFilter extends HttpFilter {
  private static final long serialVersionUID = 1L;

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    try {
      chain.doFilter(request, response);
    } catch (ServletException | RuntimeException failure) {
      if (!answerIfOutage(failure, response)) {
        throw failure;
      }
    }
  }

  /**
   * Sends the 503 if the failure is a database outage, and returns whether it did. This is public
   * for authentication, which runs before all filters.
   */
  public static boolean answerIfOutage(Exception failure, HttpServletResponse response) {
    if (response.isCommitted()
        || !(DatabaseOutage.explains(failure) || Contention.explains(failure))) {
      return false;
    }
    response.reset();
    response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    response.setHeader("Retry-After", "5");
    response.setHeader("Cache-Control", "no-store");
    response.setContentType("text/plain;charset=UTF-8");
    try {
      response.getWriter().println("This page is not available right now. Try again in a moment.");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return true;
  }
}
