package io.tillhouse.catalog.article;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The stored articles. */
@ApplicationScoped
public class Articles extends CatalogRepository<Article> {
  Articles() {
    super(Article.class, "article");
  }

  boolean isHeld(TenantId tenant, String byline) {
    return of(tenant).with("heldByline", byline).exists();
  }

  /** Reads only the titles, because the texts can be long. */
  List<String> titlesHeldFor(TenantId tenant, String buyerId) {
    return entityManager()
        .createQuery(
            "select r.title from Article r where r.tenantId = :tenant and r.heldFor = :buyer",
            String.class)
        .setParameter("tenant", tenant.value())
        .setParameter("buyer", buyerId)
        .getResultList();
  }

  public Article published(TenantId tenant, String id) {
    return of(tenant)
        .with("id", id)
        .with("status", Article.Status.PUBLISHED)
        .one()
        .orElseThrow(this::notFound);
  }

  /** Lists the published articles, unless another status is asked for. */
  public Page<Article> list(TenantId tenant, PageRequest pageRequest) {
    return of(tenant)
        .with(
            "status",
            requireNonNullElse(pageRequest.status(Article.Status.class), Article.Status.PUBLISHED))
        .page(pageRequest, Article::id);
  }
}
