package io.tillhouse.pages.shop;

import io.tillhouse.catalog.article.NewArticle;
import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.storefront.ArticleDraft;
import io.tillhouse.catalog.storefront.BuyerPayment;
import io.tillhouse.catalog.storefront.BuyerPayments;
import io.tillhouse.catalog.storefront.ShopArticles;
import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.problem.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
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
  @Inject ShopUrls urls;
  @Inject BuyerText text;
  @Inject Displays displays;
  @Inject CardForm cardForm;
  @Inject ShopArticles articles;
  @Inject BuyerPayments buyerPayments;

  private ArticleDraft draft = ArticleDraft.BLANK;

  private @Nullable Money price;

  public void load() {
    Shopper shopper = session.shopper();
    Optional<Refusal> refusal = Optional.empty();
    if (Navigation.isPost()) {
      draft =
          new ArticleDraft(
              Navigation.typed("title"), Navigation.typed("author"), Navigation.typed("body"));
      refusal = messages.submit(() -> publish(shopper));
    }
    messages.load(() -> show(shopper));
    if (price != null) {
      messages.explainPrice(refusal, price);
    }
  }

  public ArticleDraft getDraft() {
    return draft;
  }

  /**
   * The price of publishing an article, or null if no price is set or the seller cannot take cards.
   */
  public @Nullable String getPrice() {
    return price == null ? null : text.money(price);
  }

  public @Nullable String getQuote() {
    return price == null ? null : Quote.of(price).text();
  }

  public int getMaxBody() {
    return NewArticle.MAX_BODY;
  }

  private void publish(Shopper shopper) {
    Quote quote = new Quote(Navigation.parameter("quote"));
    String paymentId =
        articles.publish(shopper, Navigation.formToken(), draft, CardForm.token(), quote);
    Redirects.to(urls.outcome(paymentId) + "&sent=1");
  }

  private void show(Shopper shopper) {
    Navigation.given("failed").ifPresent(paymentId -> resume(shopper, paymentId));
    price = articles.price(shopper).orElse(null);
    if (price != null) {
      cardForm.openToCharge(price);
    }
  }

  private void resume(Shopper shopper, String paymentId) {
    Optional<String> failure =
        buyerPayments
            .getIfLatest(shopper, paymentId)
            .filter(payment -> payment.paidFor().kind() == BuyerPayment.Kind.ARTICLE)
            .flatMap(payment -> displays.of(payment).failure());
    if (failure.isPresent()) {
      draft = articles.draftOf(shopper, paymentId);
      messages.showNotice(text.sentences(failure.get(), text.of("write.still-here")));
    }
  }
}
