package io.tillhouse.catalog.storefront;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.article.Article;
import io.tillhouse.catalog.article.ArticlePrices;
import io.tillhouse.catalog.article.ArticlePublisher;
import io.tillhouse.catalog.article.ArticleView;
import io.tillhouse.catalog.article.Articles;
import io.tillhouse.catalog.article.NewArticle;
import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.sales.ShopPasses;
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
  @Inject ShopPasses passes;
  @Inject FormTokens formTokens;

  public Page<ArticleView> list(ShopPass pass, PageRequest pageRequest) {
    pass.requireFull();
    return articles.list(pass.tenant(), pageRequest).map(Article::view);
  }

  public ArticleView read(ShopPass pass, String id) {
    pass.requireFull();
    return articles.published(pass.tenant(), id).view();
  }

  /**
   * Returns the price of publishing. Empty while articles are not for sale, or cannot be paid for.
   */
  public Optional<Money> price(ShopPass pass) {
    pass.requireFull();
    return prices.current(pass.tenant()).filter(price -> forms.setUp(pass).isPresent());
  }

  /** Returns the payment's id, whether or not the payment succeeded. */
  public String publish(
      ShopPass pass, String formToken, ArticleDraft draft, String token, Quote quote) {
    pass.requireFull();
    NewArticle request = draft.paidWith(token, forms.provider());
    String id =
        formTokens.runOnce(
            pass,
            formToken,
            request,
            begun -> {
              forms.requireOwnToken(token);
              validator.requireValid(request);
              return publisher
                  .publish(pass.tenant(), request, passes.holderOf(pass), quote, begun)
                  .id();
            });
    return articles.get(pass.tenant(), id).view().paymentId();
  }

  /**
   * Returns the article that the buyer submitted with this payment, so that they do not lose the
   * text if the payment fails.
   */
  public ArticleDraft draftOf(ShopPass pass, String paymentId) {
    ArticleView article =
        articles.get(pass.tenant(), buyerPayments.get(pass, paymentId).paidFor().id()).view();
    return new ArticleDraft(article.title(), article.author(), article.body());
  }
}
