package io.tillhouse.pages.admin.catalog;

import io.tillhouse.catalog.article.Article;
import io.tillhouse.catalog.article.ArticleView;
import io.tillhouse.catalog.article.Articles;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The list of articles. */
@Named
@RequestScoped
public class ArticleListPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Articles articles;
  private Page<ArticleView> rows;

  @PostConstruct
  void load() {
    rows = articles.list(desk.tenantId(), query.listing()).map(Article::view);
  }

  public String getTitle() {
    return "Articles";
  }

  public Page<ArticleView> getRows() {
    return rows;
  }
}
