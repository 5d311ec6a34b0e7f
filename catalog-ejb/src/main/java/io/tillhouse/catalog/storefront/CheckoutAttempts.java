package io.tillhouse.catalog.storefront;

import com.google.common.math.IntMath;
import io.tillhouse.catalog.shopper.AttemptLimiter;
import io.tillhouse.catalog.shopper.Limit;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.idempotency.WorkBegun;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** Counts the sales that a shopper starts without paying, since each can hold stock or a coupon. */
@ApplicationScoped
class CheckoutAttempts {
  /** With five attempts, one client can hold as many of a product as one cart can. */
  private static final int UNITS_PER_ATTEMPT = ShopCart.MAX_QUANTITY / 5;

  @Inject AttemptLimiter limiter;
  @Inject SaleGuard guard;

  /**
   * Runs work that opens a checkout or a collection. It refuses a cart that is paid, and stays
   * counted only if it began a sale.
   *
   * @param reusesCheckout whether the sale can take over an open checkout of its own customer
   */
  <T> T counted(
      Shopper shopper,
      Buyer buyer,
      ShopCart cart,
      boolean reusesCheckout,
      WorkBegun begun,
      Function<WorkBegun, T> work) {
    String typedAddress = shopper.isGuest() ? buyer.email() : null;
    List<String> replaced = guard.checkoutsReplacedBy(shopper, buyer, cart);
    List<String> attempts = new ArrayList<>();
    AtomicReference<String> began = new AtomicReference<>();
    try {
      attempts.add(limiter.admit(shopper, Limit.CHECKOUT, typedAddress, 1, replaced));
      int weight = reservationsFor(cart, guard.requireUnpaid(shopper, buyer, cart, reusesCheckout));
      if (weight > 0) {
        attempts.add(limiter.admit(shopper, Limit.RESERVATION, typedAddress, weight, replaced));
      }
      return work.apply(
          id -> {
            begun.on(id);
            began.set(id);
          });
    } finally {
      String id = began.get();
      if (id == null) {
        attempts.forEach(limiter::forgive);
      } else {
        limiter.noteSale(shopper.tenant(), attempts, id);
      }
    }
  }

  private static int reservationsFor(ShopCart cart, List<Listing> listings) {
    int units =
        listings.stream()
            .map(Listing::product)
            .filter(product -> product.stock() != null)
            .mapToInt(product -> cart.quantityOf(product.id()))
            .max()
            .orElse(cart.coupon() == null ? 0 : 1);
    return IntMath.divide(units, UNITS_PER_ATTEMPT, RoundingMode.UP);
  }
}
