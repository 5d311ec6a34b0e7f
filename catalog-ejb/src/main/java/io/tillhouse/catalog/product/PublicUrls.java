package io.tillhouse.catalog.product;

import io.tillhouse.payments.platform.storefront.Storefront;
import io.tillhouse.payments.platform.storefront.Storefronts;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Gives products the addresses of their pages in the tenant's store. */
@ApplicationScoped
public class PublicUrls {
  @Inject Storefronts storefronts;
  @Inject Settings settings;

  public ProductView addTo(TenantId tenant, ProductView product) {
    return in(storefronts.get(tenant), product);
  }

  public Page<ProductView> addTo(TenantId tenant, Page<ProductView> products) {
    Storefront store = storefronts.get(tenant);
    return products.map(product -> in(store, product));
  }

  private ProductView in(Storefront store, ProductView product) {
    return store
        .productUrl(settings.publicUrl(), product.id())
        .filter(url -> product.published())
        .map(product::at)
        .orElse(product);
  }
}
