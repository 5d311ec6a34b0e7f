package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.ShopCatalog;
import io.tillhouse.payments.store.Page;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The public store's front page: what is on sale. */
@Named
@RequestScoped
public class StoreFrontPage {
  private static final int PAGE_SIZE = 24;

  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject Displays displays;
  @Inject ShopCatalog catalog;

  private Page<ProductDisplay> page = new Page<>(List.of(), null);

  public void load() {
    messages.load(
        () ->
            page =
                catalog
                    .onSale(session.shopper(), Navigation.pageRequest(PAGE_SIZE))
                    .map(displays::of));
  }

  public Page<ProductDisplay> getPage() {
    return page;
  }

  /** The image for a preview of a shared link. */
  public @Nullable String getFirstCoverUrl() {
    return page.data().stream()
        .flatMap(product -> Stream.ofNullable(product.getCoverUrl()))
        .findFirst()
        .orElse(null);
  }
}
