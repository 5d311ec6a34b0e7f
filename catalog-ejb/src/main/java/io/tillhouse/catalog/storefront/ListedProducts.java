package io.tillhouse.catalog.storefront;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** The products as the shop looks them up. */
@ApplicationScoped
class ListedProducts extends CatalogRepository<Product> {
  ListedProducts() {
    super(Product.class, "product");
  }

  Optional<Product> byAppId(TenantId tenant, String productId) {
    return of(tenant).with("productId", productId).one();
  }

  Page<Product> onSale(TenantId tenant, PageRequest pageRequest) {
    return of(tenant)
        .with("published", true)
        .where("r.amount is not null")
        .where("(r.kind <> ? or r.chapters <> '[]')", Product.Kind.COURSE)
        .page(pageRequest, Product::id);
  }
}
