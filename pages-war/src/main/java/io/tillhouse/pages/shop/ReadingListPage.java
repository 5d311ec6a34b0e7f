package io.tillhouse.pages.shop;

import io.tillhouse.catalog.article.ArticleView;
import io.tillhouse.catalog.storefront.ShopArticles;
import io.tillhouse.payments.store.Page;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The published articles, newest first. */
@Named
@RequestScoped
public class ReadingListPage {
  private static final int EXCERPT_LENGTH = 200;

  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject BuyerText text;
  @Inject ShopArticles articles;

  private Page<ArticleView> page = new Page<>(List.of(), null);
  private @Nullable String price;

  public void load() {
    messages.load(
        () -> {
          page = articles.list(session.shopper(), Navigation.pageRequest());
          price = articles.price(session.shopper()).map(text::money).orElse(null);
        });
  }

  public Page<ArticleView> getPage() {
    return page;
  }

  /**
   * The price of publishing an article, or null if no price is set or the seller cannot take cards.
   */
  public @Nullable String getPrice() {
    return price;
  }

  public String excerptOf(ArticleView article) {
    return Excerpts.of(article.body().strip(), EXCERPT_LENGTH);
  }
}
