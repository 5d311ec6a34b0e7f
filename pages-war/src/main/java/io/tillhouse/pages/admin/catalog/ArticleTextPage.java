package io.tillhouse.pages.admin.catalog;

import io.tillhouse.catalog.article.ArticleView;
import io.tillhouse.catalog.article.Articles;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.PageParameters;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** One article, whatever its status. */
@Named
@RequestScoped
public class ArticleTextPage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Articles articles;
  private ArticleView article;

  @PostConstruct
  void load() {
    article = articles.get(session.tenantId(), parameters.id()).view();
  }

  public String getTitle() {
    return article.title();
  }

  public ArticleView getArticle() {
    return article;
  }
}
