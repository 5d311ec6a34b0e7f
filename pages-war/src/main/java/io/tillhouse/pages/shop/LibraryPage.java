package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.ShopCatalog;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** What the shopper has, with their progress in each course. */
@Named
@RequestScoped
public class LibraryPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject Displays displays;
  @Inject ShopCatalog catalog;

  private List<ProductDisplay> products = List.of();

  public void load() {
    messages.load(
        () -> products = catalog.library(session.shopper()).stream().map(displays::of).toList());
  }

  public List<ProductDisplay> getProducts() {
    return products;
  }
}
