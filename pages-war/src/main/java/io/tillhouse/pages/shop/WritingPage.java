package io.tillhouse.pages.shop;

import io.tillhouse.catalog.article.NewArticle;
import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.storefront.ArticleDraft;
import io.tillhouse.catalog.storefront.BuyerPayments;
import io.tillhouse.catalog.storefront.ShopArticles;
import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.problem.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The page on which a buyer writes an article and pays to publish it. After any failure, the form
 * is shown again with the buyer's text.
 */
@Named
@RequestScoped
public class WritingPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject CardForm cardForm;
  @Inject ShopArticles articles;
  @Inject BuyerPayments buyerPayments;

  private ArticleDraft draft = ArticleDraft.BLANK;
  private Map<String, String> faults = Map.of();
  private @Nullable Money price;

  public void load() {
    ShopPass pass = session.pass();
    if (Navigation.isPost()) {
      draft =
          new ArticleDraft(
              Navigation.typed("title"), Navigation.typed("author"), Navigation.typed("body"));
      Optional<Refusal> refusal = messages.submit(() -> publish(pass));
      if (refusal.isEmpty()) {
        return;
      }
      faults = BuyerText.faultsIn(refusal.get());
    }
    messages.load(() -> show(pass));
  }

  public ArticleDraft getDraft() {
    return draft;
  }

  /** The error messages, by field name. */
  public Map<String, String> getFaults() {
    return faults;
  }

  /**
   * The price of publishing an article, or null if no price is set or the seller cannot take cards.
   */
  public @Nullable String getPrice() {
    return price == null ? null : price.display();
  }

  public @Nullable String getQuote() {
    return price == null ? null : Quote.of(price).text();
  }

  public int getMaxBody() {
    return NewArticle.MAX_BODY;
  }

  private void publish(ShopPass pass) {
    Quote quote = new Quote(Navigation.parameter("quote"));
    String paymentId =
        articles.publish(pass, Navigation.formToken(), draft, CardForm.token(), quote);
    Redirects.to(Navigation.outcomeUrl(paymentId));
  }

  private void show(ShopPass pass) {
    Navigation.given("failed").ifPresent(paymentId -> resume(pass, paymentId));
    price = articles.price(pass).orElse(null);
    if (price != null) {
      cardForm.openToCharge(price);
    }
  }

  private void resume(ShopPass pass, String paymentId) {
    Optional<String> failure = new PaymentDisplay(buyerPayments.get(pass, paymentId)).failure();
    if (failure.isPresent()) {
      draft = articles.draftOf(pass, paymentId);
      messages.showNotice(failure.get() + " Your text is still here.");
    }
  }
}
