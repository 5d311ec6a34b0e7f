package io.tillhouse.catalog.storefront;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.article.Article;
import io.tillhouse.catalog.article.ArticlePrices;
import io.tillhouse.catalog.article.ArticlePublisher;
import io.tillhouse.catalog.article.ArticleView;
import io.tillhouse.catalog.article.Articles;
import io.tillhouse.catalog.article.NewArticle;
import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.shopper.FormTokens;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.shopper.ShopperService;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Optional;

/** The articles, as a buyer in the shop reads and writes them. */
@Stateless
@TransactionAttribute(NEVER)
public class ShopArticles {
  @Inject Articles articles;
  @Inject ArticlePrices prices;
  @Inject ArticlePublisher publisher;
  @Inject BuyerPayments buyerPayments;
  @Inject CardFormService forms;
  @Inject FormValidator validator;
  @Inject ShopperService shoppers;
  @Inject CardAttempts attempts;
  @Inject FormTokens formTokens;

  public Page<ArticleView> list(Shopper shopper, PageRequest pageRequest) {
    shopper.requireSignedIn();
    return articles.list(shopper.tenant(), pageRequest).map(Article::view);
  }

  public ArticleView read(Shopper shopper, String id) {
    shopper.requireSignedIn();
    return articles.published(shopper.tenant(), id).view();
  }

  /**
   * Returns the price of publishing. Empty while articles are not for sale, or cannot be paid for.
   */
  public Optional<Money> price(Shopper shopper) {
    shopper.requireSignedIn();
    return prices.current(shopper.tenant()).filter(price -> forms.setUp(shopper).isPresent());
  }

  /** Whether the seller sells articles, or has any to read. */
  public boolean areOffered(Shopper shopper) {
    return prices.current(shopper.tenant()).isPresent()
        || !articles.list(shopper.tenant(), PageRequest.newest(1)).data().isEmpty();
  }

  /** Returns the payment's id, whether or not the payment succeeded. */
  public String publish(
      Shopper shopper, String formToken, ArticleDraft draft, String token, Quote quote) {
    shopper.requireSignedIn();
    NewArticle request = draft.paidWith(token, forms.provider());
    String id =
        formTokens.runOnce(
            shopper,
            formToken,
            request,
            begun -> {
              forms.requireOwnToken(token);
              validator.requireValid(request);
              Buyer writer = shoppers.accountOf(shopper);
              return attempts
                  .counted(
                      shopper,
                      null,
                      begun,
                      counted ->
                          publisher.publish(shopper.tenant(), request, writer, quote, counted),
                      article -> article.view().status() == Article.Status.PUBLISHED)
                  .id();
            });
    return articles.get(shopper.tenant(), id).view().paymentId();
  }

  /**
   * Returns the article that the buyer submitted with this payment, so that they do not lose the
   * text if the payment fails.
   */
  public ArticleDraft draftOf(Shopper shopper, String paymentId) {
    ArticleView article =
        articles.get(shopper.tenant(), buyerPayments.get(shopper, paymentId).paidFor().id()).view();
    return new ArticleDraft(article.title(), article.author(), article.body());
  }
}
