package io.tillhouse.catalog.article;

import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.fulfilment.Fulfilment;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

/** Fulfils the sale of an article by publishing it. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class ArticleFulfilment implements Fulfilment {
  public static final String KIND = "article";

  @Inject Articles articles;
  @Inject Events events;
  @Inject BusinessClock clock;

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public void reserve(Sale sale) {
    Article article = of(sale);
    String buyerId = sale.customerId();
    // A new sale has locked its customer, so two of one buyer's articles take turns here.
    if (buyerId != null
        && articles.titlesHeldFor(sale.tenant(), buyerId).stream().anyMatch(article::hasTitle)) {
      throw CatalogErrors.DUPLICATE_ARTICLE.at(
          "title", "You already have an article with this title.");
    }
    if (article.needsByline(buyerId) && articles.isHeld(sale.tenant(), article.byline())) {
      throw CatalogErrors.DUPLICATE_ARTICLE.at(
          "title", "This author already has an article with this title.");
    }
    article.holdFor(buyerId);
    articles.flush();
  }

  @Override
  public void fulfil(Sale sale, String paymentId) {
    of(sale).accept(clock.now());
    articles.flush();
  }

  @Override
  public void reveal(Sale sale) {
    Article article = of(sale);
    article.publish();
    events.publish(sale.tenant(), EventType.ARTICLE_PUBLISHED, article.view());
  }

  @Override
  public void undo(Sale sale) {
    of(sale).undo();
  }

  @Override
  public boolean isDelivered(Sale sale, String paymentId) {
    return of(sale).view().status() == Article.Status.PUBLISHED;
  }

  private Article of(Sale sale) {
    return articles.get(sale.tenant(), sale.goods().id());
  }
}
