package io.tillhouse.pages.admin.access;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.pages.Redirects;
import io.tillhouse.pages.admin.common.ConsoleCookies;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Flash;
import io.tillhouse.pages.admin.faces.ScriptNonces;
import io.tillhouse.payments.platform.secret.Crypto;
import io.tillhouse.payments.platform.telemetry.LogContext;
import jakarta.faces.render.ResponseStateManager;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.Stream;

/** Sets the content security policy of each console request, and rejects forged forms (CSRF). */
public class ConsoleFilter extends HttpFilter {
  private static final long serialVersionUID = 1L;

  private static final String POLICY =
      "default-src 'none'; script-src 'nonce-%s'; style-src 'self'; img-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  /** The pages that an operator can see before picking a tenant. */
  private static final String OF_NO_TENANT =
      "/admin/(operator/.*|account|sign-in|setup|forgot-password|set-password)";

  @Inject transient ConsoleCookies cookies;
  @Inject transient ConsoleSession session;
  @Inject transient Flash flash;

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    String nonce = HexFormat.of().formatHex(Crypto.randomBytes(16));
    request.setAttribute(ScriptNonces.NONCE, nonce);
    response.setHeader("Content-Security-Policy", POLICY.formatted(nonce));
    session.open(
        cookies
            .read(request, ConsoleCookies.BROWSER)
            .orElseGet(() -> cookies.issueToken(response)));

    if (session.isInTenant()) {
      LogContext.tenant(session.tenantId());
    }
    if (hasNul(request)) {
      response.sendError(HttpServletResponse.SC_BAD_REQUEST);
    } else if (isForged(request)) {
      response.sendError(HttpServletResponse.SC_FORBIDDEN);
    } else if (!session.isInTenant() && !request.getServletPath().matches(OF_NO_TENANT)) {
      Redirects.to(response, "/admin/operator/tenants");
    } else if (request.getRequestURI().matches("/admin/?")) {
      Redirects.to(response, "/admin/home");
    } else {
      flash.consume(response);
      chain.doFilter(request, response);
    }
  }

  /**
   * A GET or HEAD with a view state counts as forged. Faces would process it as a form submission,
   * while the role constraints in web.xml, which depend on the HTTP method, would treat it as a
   * read.
   */
  private boolean isForged(HttpServletRequest request) {
    if (Set.of("GET", "HEAD").contains(request.getMethod())) {
      return request.getParameter(ResponseStateManager.VIEW_STATE_PARAM) != null;
    }
    return !Crypto.matches(
        session.getFormToken(), requireNonNullElse(request.getParameter("form-token"), ""));
  }

  /** Nobody can type a NUL character, and PostgreSQL rejects one even in a search. */
  private static boolean hasNul(HttpServletRequest request) {
    return request.getParameterMap().values().stream()
        .flatMap(Stream::of)
        .anyMatch(value -> value.indexOf('\0') >= 0);
  }
}
