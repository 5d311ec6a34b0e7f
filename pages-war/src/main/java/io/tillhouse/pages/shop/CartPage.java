package io.tillhouse.pages.shop;

import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.storefront.CartService;
import io.tillhouse.catalog.storefront.Listing;
import io.tillhouse.catalog.storefront.PricedCart;
import io.tillhouse.catalog.storefront.ShopCart;
import io.tillhouse.pages.Redirects;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cart, and the forms that change it. */
@Named
@RequestScoped
public class CartPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject ShopUrls urls;
  @Inject Displays displays;
  @Inject CookieCart cart;
  @Inject CartService carts;

  private @Nullable PricedCart priced;
  private List<Row> rows = List.of();

  /**
   * One line of the cart.
   *
   * @param product null if it is no longer shown
   */
  public record Row(PricedCart.Line line, @Nullable ProductDisplay product, boolean canGrow) {}

  public void load() {
    Shopper shopper = session.shopper();
    if (Navigation.isPost()) {
      messages.submit(() -> change(shopper));
    }
    messages.load(
        () -> {
          priced = carts.price(shopper, cart.get());
          rows = priced.lines().stream().map(this::rowOf).toList();
        });
  }

  public @Nullable PricedCart getPriced() {
    return priced;
  }

  public List<Row> getRows() {
    return rows;
  }

  private void change(Shopper shopper) {
    String formToken = Navigation.formToken();
    String quantity = Navigation.parameter("quantity");
    String product = Navigation.parameter("product");
    if (product.isEmpty()) {
      cart.applyCoupon(cart.get());
    } else if (quantity.matches("[0-9]{1,4}")) {
      cart.set(carts.change(shopper, formToken, cart.get(), product, Integer.parseInt(quantity)));
    } else {
      cart.set(carts.add(shopper, formToken, cart.get(), product));
    }
    Redirects.to(urls.to("cart"));
  }

  private Row rowOf(PricedCart.Line line) {
    Listing listing = line.listing();
    return listing == null
        ? new Row(line, null, false)
        : new Row(
            line,
            displays.of(listing),
            line.quantity() < Math.min(ShopCart.MAX_QUANTITY, listing.left()));
  }
}
