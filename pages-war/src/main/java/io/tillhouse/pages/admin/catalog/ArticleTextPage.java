package io.tillhouse.pages.admin.catalog;

import io.tillhouse.catalog.article.ArticleView;
import io.tillhouse.catalog.article.Articles;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Query;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** One article, whatever its status. */
@Named
@RequestScoped
public class ArticleTextPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Articles articles;
  private ArticleView article;

  @PostConstruct
  void load() {
    article = articles.get(desk.tenantId(), query.id()).view();
  }

  public String getTitle() {
    return article.title();
  }

  public ArticleView getArticle() {
    return article;
  }
}
