package io.tillhouse.pages;

import io.tillhouse.http.RequestFault;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;

/**
 * Refuses a request that has a {@link RequestFault}, or whose form cannot be parsed. It must run
 * before anything that reads a field.
 */
public class UnreadableRequestFilter extends HttpFilter {

  private static final long serialVersionUID = 1L;

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Optional<RequestFault> fault = RequestFault.of(request.getAttribute(RequestFault.ATTRIBUTE));
    if (fault.isPresent()) {
      if (fault.get() == RequestFault.NO_ROOM) {
        response.setHeader("Retry-After", "1");
      }
      response.sendError(fault.get().status());
      return;
    }
    try {
      request.getParameterNames();
    } catch (RuntimeException tooManyFields) {
      response.sendError(HttpServletResponse.SC_BAD_REQUEST);
      return;
    }
    chain.doFilter(request, response);
  }
}
