package io.tillhouse.pages;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;

/**
 * The container reads a whole form into memory when its first field is asked for, so this comes
 * before whatever asks, and judges a form by its declared length.
 */
public class FormLimits extends HttpFilter {
  private static final long serialVersionUID = 1L;

  /** Room for the longest article in a script that takes nine bytes a letter. */
  private static final int MAX_BYTES = 3 << 20;

  private static final int SMALL_BYTES = 64 << 10;

  /** The bytes of all the forms over that size that are being served. */
  private final Semaphore room = new Semaphore(8 * MAX_BYTES);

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
    } else if (room.tryAcquire(needed)) {
      try {
        passIfReadable(request, response, chain);
      } finally {
        room.release(needed);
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
