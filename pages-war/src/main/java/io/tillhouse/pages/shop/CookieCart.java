package io.tillhouse.pages.shop;

import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.storefront.CartService;
import io.tillhouse.catalog.storefront.ShopCart;
import io.tillhouse.pages.Redirects;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** The cart in the shopper's cookie. Only the public store has one. */
@Named
@RequestScoped
public class CookieCart {
  @Inject ShopSession session;
  @Inject ShopCookies cookies;
  @Inject CartService carts;

  private @Nullable ShopCart cart;

  ShopCart get() {
    if (cart == null) {
      Shopper shopper = session.shopper();
      cart =
          cookies
              .cart()
              .filter(text -> session.isInPublicStore())
              .flatMap(text -> carts.read(shopper, text))
              .filter(held -> !carts.isSpent(shopper, held))
              .orElseGet(ShopCart::empty);
    }
    return cart;
  }

  void set(ShopCart changed) {
    cart = changed;
    cookies.holdCart(Redirects.response(), carts.write(session.shopper(), changed));
  }

  /** Keeps the form's coupon if it applies to these products. A blank one removes the coupon. */
  void applyCoupon(ShopCart products) {
    String code =
        carts.checkCoupon(
            session.shopper(), Navigation.formToken(), products, Navigation.parameter("coupon"));
    set(get().withCoupon(code));
  }

  public int getUnits() {
    return get().units();
  }
}
