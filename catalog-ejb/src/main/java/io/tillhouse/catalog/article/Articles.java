package io.tillhouse.catalog.article;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.store.CatalogRows;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;

/** The stored articles. */
@ApplicationScoped
public class Articles extends CatalogRows<Article> {
  Articles() {
    super(Article.class, "article");
  }

  boolean isHeld(TenantId tenant, String byline) {
    return of(tenant).with("heldByline", byline).exists();
  }

  public Article published(TenantId tenant, String id) {
    return of(tenant)
        .with("id", id)
        .with("status", Article.Status.PUBLISHED)
        .one()
        .orElseThrow(this::notFound);
  }

  /** Lists the published articles, unless another status is asked for. */
  public Page<Article> list(TenantId tenant, Listing listing) {
    return of(tenant)
        .with(
            "status",
            requireNonNullElse(listing.status(Article.Status.class), Article.Status.PUBLISHED))
        .page(listing, Article::id);
  }
}
