package io.tillhouse.pages;

import io.tillhouse.payments.provider.ApplePayDomainFile;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;

/** Serves the file that Apple looks for when a seller registers this host for Apple Pay. */
@WebServlet(ApplePayDomainServlet.PATH)
public class ApplePayDomainServlet extends HttpServlet {
  public static final String PATH = "/.well-known/apple-developer-merchantid-domain-association";

  private static final long serialVersionUID = 1L;

  @Inject transient ApplePayDomainFile file;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Optional<String> text = file.text();
    response.setContentType("text/plain;charset=UTF-8");
    if (text.isEmpty()) {
      response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
      response.setHeader("Retry-After", "60");
    }
    response.getWriter().write(text.orElse("The provider has not given the file yet.\n"));
  }
}
