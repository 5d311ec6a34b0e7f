package io.tillhouse.pages.shop;

import io.tillhouse.catalog.article.ArticleView;
import io.tillhouse.catalog.storefront.Magazine;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** One published article. */
@Named
@RequestScoped
public class ReadingPage {
  @Inject Visitor visitor;
  @Inject ShopScreen screen;
  @Inject Magazine magazine;

  private @Nullable ArticleView article;

  public void load() {
    screen.load(() -> article = magazine.read(visitor.pass(), Navigation.parameter("id")));
  }

  public @Nullable ArticleView getArticle() {
    return article;
  }
}
