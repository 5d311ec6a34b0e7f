package io.tillhouse.catalog.storefront;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.shopper.AttemptLimiter;
import io.tillhouse.catalog.shopper.Limit;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.payments.checkout.Checkout;
import io.tillhouse.payments.checkout.CheckoutStatus;
import io.tillhouse.payments.checkout.CheckoutSync;
import io.tillhouse.payments.checkout.CheckoutView;
import io.tillhouse.payments.checkout.Checkouts;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.work.Postponed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;

/** Follows a checkout for a shopper who has come back from the provider's page. */
@Stateless
@TransactionAttribute(NEVER)
public class ShopCheckouts {
  private static final Logger LOG = System.getLogger(ShopCheckouts.class.getName());

  @Inject Checkouts checkouts;
  @Inject CheckoutSync checkoutSync;
  @Inject Orders orders;
  @Inject AttemptLimiter limiter;
  @Inject BusinessClock clock;

  /**
   * Where a checkout stands.
   *
   * @param awaitsPayment whether a payment could still complete it
   */
  public record Standing(CheckoutView checkout, boolean awaitsPayment) {}

  /** The shopper's latest checkout for the product. The provider is asked if it is still unpaid. */
  public Optional<Standing> follow(Shopper shopper, String productId) {
    List<String> payers = shopper.payersOf(productId);
    return payers.isEmpty()
        ? Optional.empty()
        : checkouts
            .latestFor(shopper.tenant(), payers, productId)
            .map(checkout -> awaitsPayment(checkout) ? synced(shopper, checkout) : checkout)
            .map(checkout -> new Standing(checkout.view(), awaitsPayment(checkout)));
  }

  /** If the provider cannot be asked now, the page asks again, or the webhook comes. */
  private Checkout synced(Shopper shopper, Checkout checkout) {
    try {
      limiter.admit(shopper, Limit.SYNC, checkout.id());
      return checkoutSync.sync(checkout.tenant(), checkout.id());
    } catch (Refusal | Postponed notNow) {
      LOG.log(Level.DEBUG, "{0} was not synced: {1}", checkout.id(), notNow.getMessage());
      return checkout;
    }
  }

  private boolean awaitsPayment(Checkout checkout) {
    return checkout.isOpen()
        || (checkout.status() == CheckoutStatus.CANCELED
            && !checkout.isPastExpiry(clock.now())
            && orders.ofSale(checkout.tenant(), checkout.id()).status() == Order.Status.CLOSED);
  }
}
