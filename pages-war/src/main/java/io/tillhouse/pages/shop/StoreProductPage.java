package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.ShopCatalog;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** One product in the public store. */
@Named
@RequestScoped
public class StoreProductPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject Displays displays;
  @Inject ShopCatalog catalog;

  private @Nullable ProductDisplay product;

  public void load() {
    PagePolicy.allowSellerContent(null);
    String id = session.route().argument().replace('\0', ' ');
    messages.load(() -> product = displays.of(catalog.get(session.shopper(), id)));
  }

  public @Nullable ProductDisplay getProduct() {
    return product;
  }
}
