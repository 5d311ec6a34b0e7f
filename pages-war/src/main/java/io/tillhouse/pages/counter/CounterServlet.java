package io.tillhouse.pages.counter;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.counter.CounterService;
import io.tillhouse.catalog.counter.CounterView;
import io.tillhouse.payments.platform.telemetry.LogContext;
import io.tillhouse.payments.store.TenantId;
import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves a counter's page at {@code /counter/{token}}, and its stream under {@code /events}. */
@WebServlet(urlPatterns = "/counter/*", asyncSupported = true)
public class CounterServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;
  private static final Pattern PATH = Pattern.compile("/([0-9a-f]{32})(/events|/)?");
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  @Inject transient CounterService counterService;
  @Inject transient CounterBroadcaster broadcaster;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Matcher path = PATH.matcher(requireNonNullElse(request.getPathInfo(), ""));
    String token = path.matches() ? path.group(1) : "";
    CounterView counter = counterService.byToken(Set.of(token)).get(token);
    if (counter == null) {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
    } else if ("/events".equals(path.group(2))) {
      stream(token, request, response);
    } else {
      response.setHeader("Content-Security-Policy", POLICY);
      response.setHeader("X-Robots-Tag", "noindex");
      request.setAttribute("counter", CounterDisplay.of(counter));
      request.setAttribute("events", "/counter/" + token + "/events");
      request.getRequestDispatcher("/WEB-INF/counter.xhtml").forward(request, response);
    }
  }

  private void stream(String token, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setContentType("text/event-stream");
    // Without this header, nginx would hold the events back until its buffer was full.
    response.setHeader("X-Accel-Buffering", "no");
    if (request.getMethod().equals("HEAD")) {
      return;
    }
    TenantId owner = counterService.ownerOf(token);
    LogContext.tenant(owner);
    EventStream stream = new EventStream(owner, token, request.startAsync());
    if (broadcaster.admit(stream)) {
      stream.listen();
    } else {
      response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
      response.setHeader("Retry-After", "5");
      stream.end();
    }
  }
}
