package io.tillhouse.catalog.storefront;

import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.checkout.Checkout;
import io.tillhouse.payments.checkout.Checkouts;
import io.tillhouse.payments.checkout.ReservationService;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.money.pricing.PricedLine;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;

/**
 * Stops a shopper from paying twice for one thing. A sale checks only its own customer, and a
 * shopper can be several.
 */
@ApplicationScoped
class SaleGuard {
  @Inject ShopCatalog catalog;
  @Inject CartService carts;
  @Inject Checkouts checkouts;
  @Inject ReservationService reservations;

  /**
   * Closes the shopper's open checkouts for the cart, since one may have been paid a moment ago.
   * Then refuses the sale if the cart is paid or being paid.
   *
   * @param reusesCheckout whether the sale can take over an open checkout of its own customer
   */
  List<Listing> requireUnpaid(Shopper shopper, Buyer buyer, ShopCart cart, boolean reusesCheckout) {
    List<String> courses = coursesIn(shopper, cart);
    for (String customer : shopper.payersOf(cart.firstProductId())) {
      boolean isOwn = customer.equals(buyer.id());
      for (Checkout open : checkouts.openOf(shopper.tenant(), customer)) {
        boolean isRival =
            isOwn
                ? !reusesCheckout && isOf(cart, open)
                : isOf(cart, open) || hasAny(courses, open) || hasCouponOf(cart, open);
        if (isRival && !reservations.close(open)) {
          throw inProgress();
        }
      }
    }
    List<Listing> listings = listingsOf(shopper, cart);
    if (listings.stream().anyMatch(listing -> listing.access().isPermanent())) {
      throw CatalogErrors.ALREADY_PURCHASED.because("The shopper has the course already.");
    }
    if (carts.isSpent(shopper, cart) || listings.stream().anyMatch(Listing::isBeingPaid)) {
      throw inProgress();
    }
    carts.requireCouponUnused(shopper, cart);
    return listings;
  }

  /** The ids of the buyer's open checkouts that a sale of this cart uses again, or closes. */
  List<String> checkoutsReplacedBy(Shopper shopper, Buyer buyer, ShopCart cart) {
    return checkouts.openOf(shopper.tenant(), buyer.id()).stream()
        .filter(open -> isOf(cart, open) || hasAny(coursesIn(shopper, cart), open))
        .map(Checkout::id)
        .toList();
  }

  private List<String> coursesIn(Shopper shopper, ShopCart cart) {
    return listingsOf(shopper, cart).stream()
        .filter(Listing::isCourse)
        .map(course -> course.product().id())
        .toList();
  }

  private static boolean hasCouponOf(ShopCart cart, Checkout checkout) {
    PricedOrder order = checkout.view().order();
    return order != null && cart.coupon() != null && cart.coupon().equals(order.coupon());
  }

  private List<Listing> listingsOf(Shopper shopper, ShopCart cart) {
    return cart.lines().stream().map(line -> catalog.get(shopper, line.productId())).toList();
  }

  private static boolean isOf(ShopCart cart, Checkout checkout) {
    return cart.id() != null && cart.id().equals(checkout.view().reference());
  }

  private static boolean hasAny(List<String> productIds, Checkout checkout) {
    PricedOrder order = checkout.view().order();
    return order != null
        && order.lines().stream().map(PricedLine::productId).anyMatch(productIds::contains);
  }

  private static Refusal inProgress() {
    return Errors.INVALID_STATE.because("Another payment for this is under way, or is done.");
  }
}
