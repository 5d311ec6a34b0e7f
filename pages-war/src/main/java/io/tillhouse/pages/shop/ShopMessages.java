package io.tillhouse.pages.shop;

import io.tillhouse.catalog.store.ShopErrors;
import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds what the template shows after a refusal: a notice above the page, or an error page in its
 * place.
 */
@Named
@RequestScoped
public class ShopMessages {
  private static final Logger LOG = System.getLogger(ShopMessages.class.getName());

  /**
   * The status of a refused form. It is never a 5xx, because a proxy might replace that response
   * with its own page and lose the buyer's text.
   */
  private static final int FORM_REFUSED = 422;

  private static final int TOO_MANY_REQUESTS = 429;

  @Inject ShopSession session;
  @Inject ShopUrls urls;
  @Inject BuyerText text;

  private @Nullable ErrorPage errorPage;
  private @Nullable String notice;
  private Map<String, String> faults = Map.of();

  /** Why there is no page to show. */
  public record ErrorPage(String title, String advice) {}

  /** Fetches the data for a page, unless a form's action has answered the request. */
  void load(Runnable fetch) {
    try {
      if (!Navigation.isAnswered()) {
        fetch.run();
      }
    } catch (Refusal refusal) {
      if (refusal.is(ShopErrors.SIGN_IN_NEEDED)) {
        Redirects.to(urls.to("sign-in"));
      } else if (refusal.is(ShopErrors.PASS_TOO_NARROW)) {
        Navigation.status(refusal.problem().status());
        errorPage = new ErrorPage(text.of("narrow.title"), text.of("narrow.advice"));
      } else {
        showMissing();
      }
    }
  }

  /** Runs a form's action. After a refusal, the notice gives the reason. */
  Optional<Refusal> submit(Runnable action) {
    try {
      action.run();
      return Optional.empty();
    } catch (Refusal refusal) {
      return refuse(refusal);
    } catch (Postponed postponed) {
      return refuse(Errors.PROVIDER_UNAVAILABLE.because(postponed.getMessage() + "."));
    }
  }

  public void showMissing() {
    Navigation.status(HttpServletResponse.SC_NOT_FOUND);
    errorPage = new ErrorPage(text.of("missing.title"), text.of("missing.advice"));
  }

  void showNotice(String message) {
    notice = message;
  }

  /** Names the new price, if that is why the form was refused. */
  void explainPrice(Optional<Refusal> refusal, Money price) {
    if (refusal.filter(found -> found.is(ShopErrors.PRICE_CHANGED)).isPresent()) {
      showNotice(text.of("refused.new-price", text.money(price)));
    }
  }

  public @Nullable ErrorPage getErrorPage() {
    return errorPage;
  }

  public @Nullable String getNotice() {
    return notice;
  }

  /** The error messages, by field name. */
  public Map<String, String> getFaults() {
    return faults;
  }

  private Optional<Refusal> refuse(Refusal refusal) {
    LOG.log(
        Level.INFO,
        "A buyer in the shop of {0} was turned away: {1}",
        session.shopper().tenant().value(),
        refusal.problem().code());
    Navigation.status(
        refusal.problem().status() == TOO_MANY_REQUESTS ? TOO_MANY_REQUESTS : FORM_REFUSED);
    RefusalText words = new RefusalText(text);
    showNotice(words.of(refusal));
    faults = words.faultsIn(refusal);
    return Optional.of(refusal);
  }
}
