package io.tillhouse.catalog.purchase;

import io.tillhouse.catalog.product.Chapter;
import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/** Decides which courses and chapters a customer may read. */
@Stateless
public class CourseAccess {
  @Inject Products products;
  @Inject Purchases purchases;

  public boolean hasAccess(TenantId tenant, String customerId, String productId) {
    return purchases.owns(tenant, customerId, products.byAppId(tenant, productId).productId());
  }

  /** An owner can go on reading a course that is no longer published. */
  public Chapter read(
      TenantId tenant, String productId, String chapterId, @Nullable String customerId) {
    boolean owned = customerId != null && purchases.owns(tenant, customerId, productId);
    Product product =
        owned ? products.byAppId(tenant, productId) : products.published(tenant, productId);
    Chapter chapter = product.chapter(chapterId);
    if (!owned && !chapter.isFree()) {
      throw CatalogErrors.NOT_PURCHASED.because("The customer has not bought this course.");
    }
    return chapter;
  }
}
