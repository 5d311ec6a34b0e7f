package io.tillhouse.pages.shop;

import io.tillhouse.catalog.article.ArticleView;
import io.tillhouse.catalog.storefront.ShopArticles;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** One published article. */
@Named
@RequestScoped
public class ReadingPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject ShopArticles articles;

  private @Nullable ArticleView article;

  public void load() {
    messages.load(() -> article = articles.read(session.shopper(), Navigation.parameter("id")));
  }

  public @Nullable ArticleView getArticle() {
    return article;
  }
}
