package io.tillhouse.pages;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;

/**
 * Limits the size of forms, judging each by its {@code Content-Length}. The container reads a whole
 * form into memory when any field is first asked for, so this filter must run before anything that
 * reads a field.
 */
public class FormLimits extends HttpFilter {
  private static final long serialVersionUID = 1L;

  /**
   * Enough for the longest article in a writing system where each character takes nine bytes once
   * URL-encoded.
   */
  private static final int MAX_BYTES = 3 << 20;

  private static final int SMALL_BYTES = 64 << 10;

  /**
   * Caps the total size of the forms larger than {@code SMALL_BYTES} that are being served at once.
   * A permit is one byte.
   */
  private final Semaphore largeFormBytes = new Semaphore(8 * MAX_BYTES);

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    long length = request.getContentLengthLong();
    int needed = length > SMALL_BYTES ? (int) length : 0;
    if (length > MAX_BYTES) {
      response.sendError(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE);
    } else if (length < 0 && mayHaveBody(request)) {
      response.sendError(HttpServletResponse.SC_LENGTH_REQUIRED);
    } else if (largeFormBytes.tryAcquire(needed)) {
      try {
        passIfReadable(request, response, chain);
      } finally {
        largeFormBytes.release(needed);
      }
    } else {
      response.setHeader("Retry-After", "1");
      response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    }
  }

  private static boolean mayHaveBody(HttpServletRequest request) {
    return request.getMethod().equals("POST") || request.getHeader("Transfer-Encoding") != null;
  }

  private static void passIfReadable(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    try {
      request.getParameterNames();
    } catch (RuntimeException tooManyFieldsOrCutShort) {
      response.sendError(HttpServletResponse.SC_BAD_REQUEST);
      return;
    }
    chain.doFilter(request, response);
  }
}
