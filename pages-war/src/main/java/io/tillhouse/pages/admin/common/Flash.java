package io.tillhouse.pages.admin.common;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.platform.secret.SecretCipher;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Carries an outcome across a redirect, sealed in a cookie. Faces' own flash lives in one node's
 * memory.
 */
@Named("consoleFlash")
@RequestScoped
public class Flash {
  private static final int LIFE_SECONDS = 60;
  private static final int MAX_TEXT = 500;

  @Inject HttpServletRequest request;
  @Inject ConsoleCookies cookies;
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject SecretCipher cipher;
  private @Nullable ActionResult arrived;

  /** Takes the outcome that the last request left, so that it is shown only once. */
  public void collect(HttpServletResponse response) {
    Optional<String> left = cookies.read(request, ConsoleCookies.NOTICE);
    if (left.isPresent()) {
      arrived = cipher.tryOpen(session.browserToken(), left.get(), ActionResult.class).orElse(null);
      cookies.write(response, ConsoleCookies.NOTICE, "", 0);
    }
  }

  public @Nullable ActionResult getOutcome() {
    return arrived;
  }

  /** Ends the request with a redirect, so that a reload repeats nothing. */
  public void leave(ActionResult outcome) {
    String text = outcome.text().substring(0, Math.min(outcome.text().length(), MAX_TEXT));
    ActionResult shown = new ActionResult(text, null, outcome.warning(), null, outcome.secret());
    cookies.write(
        Redirects.response(),
        ConsoleCookies.NOTICE,
        cipher.seal(session.browserToken(), shown),
        LIFE_SECONDS);
    Redirects.to(requireNonNullElse(outcome.next(), parameters.getHere()));
  }
}
