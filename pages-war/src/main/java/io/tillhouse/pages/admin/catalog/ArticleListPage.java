package io.tillhouse.pages.admin.catalog;

import io.tillhouse.catalog.article.Article;
import io.tillhouse.catalog.article.ArticleView;
import io.tillhouse.catalog.article.Articles;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The list of articles. */
@Named
@RequestScoped
public class ArticleListPage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Articles articles;
  private Page<ArticleView> rows;

  @PostConstruct
  void load() {
    rows = articles.list(session.tenantId(), parameters.pageRequest()).map(Article::view);
  }

  public String getTitle() {
    return "Articles";
  }

  public Page<ArticleView> getRows() {
    return rows;
  }
}
