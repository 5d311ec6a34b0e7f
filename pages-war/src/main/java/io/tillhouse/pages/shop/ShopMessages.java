package io.tillhouse.pages.shop;

import io.tillhouse.catalog.store.ShopErrors;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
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
   * The status of every refused form. It is never a 5xx, because a proxy might replace that
   * response with its own page and lose the buyer's text.
   */
  private static final int FORM_REFUSED = 422;

  @Inject ShopSession session;

  private @Nullable ErrorPage errorPage;
  private @Nullable String notice;

  /** Why there is no page to show. */
  public record ErrorPage(String title, String advice) {}

  /** Fetches the data for a page. After a refusal, an error page is rendered instead. */
  void load(Runnable fetch) {
    try {
      fetch.run();
    } catch (Refusal refusal) {
      Navigation.status(refusal.problem().status());
      errorPage =
          refusal.is(ShopErrors.PASS_TOO_NARROW)
              ? new ErrorPage(
                  "Your link opens one course",
                  "For the rest of the shop, come in from the seller's site.")
              : new ErrorPage(
                  "There is nothing here",
                  "The address may be mistyped, or what it led to was taken down.");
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

  void showNotice(String text) {
    notice = text;
  }

  public @Nullable ErrorPage getErrorPage() {
    return errorPage;
  }

  public @Nullable String getNotice() {
    return notice;
  }

  private Optional<Refusal> refuse(Refusal refusal) {
    LOG.log(
        Level.INFO,
        "A buyer in the shop of {0} was turned away: {1}",
        session.pass().tenantId(),
        refusal.problem().code());
    Navigation.status(FORM_REFUSED);
    showNotice(BuyerText.of(refusal));
    return Optional.of(refusal);
  }
}
