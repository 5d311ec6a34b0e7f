package io.tillhouse.catalog.storefront;

import io.tillhouse.payments.money.pricing.PricedOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cart as it would be sold now.
 *
 * @param cart without its coupon, if that does not apply
 * @param order null if the cart is empty, or a line has an obstacle
 * @param unusedCoupon the code that does not apply
 */
public record PricedCart(
    ShopCart cart, List<Line> lines, @Nullable PricedOrder order, @Nullable String unusedCoupon) {

  /** Why a line cannot be bought. */
  public enum Obstacle {
    GONE,
    OWNED,
    BEING_PAID,
    SOLD_OUT,
    TOO_FEW,
    OTHER_CURRENCY
  }

  /**
   * One line of the cart.
   *
   * @param listing null if the product is no longer shown
   */
  public record Line(
      String productId, int quantity, @Nullable Listing listing, @Nullable Obstacle obstacle) {}
}
