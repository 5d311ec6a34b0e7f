package io.tillhouse.pages.shop;

import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.storefront.Listing;
import io.tillhouse.catalog.storefront.ShopCart;
import io.tillhouse.catalog.storefront.ShopCatalog;
import io.tillhouse.catalog.storefront.ShopCheckouts;
import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.checkout.CheckoutStatus;
import io.tillhouse.payments.checkout.CheckoutView;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Optional;

/**
 * The page that a buyer returns to after a checkout. Returning does not prove that the buyer paid,
 * so the page asks the provider, and waits until the payment is known.
 */
@Named
@RequestScoped
public class ConfirmingPage {
  @Inject ShopSession session;
  @Inject ShopUrls urls;
  @Inject ShopCatalog catalog;
  @Inject ShopCheckouts checkouts;

  private boolean waiting;
  private boolean known;

  public void load() {
    PagePolicy.allowOwnScripts();
    Shopper shopper = session.shopper();
    String productId = Navigation.parameter("course");
    // The checkout is read first and the ownership second, so that a payment which completes
    // between the two queries is seen by the second.
    Optional<ShopCheckouts.Standing> standing = checkouts.follow(shopper, productId);
    known = standing.isPresent();
    waiting = standing.filter(ShopCheckouts.Standing::awaitsPayment).isPresent();
    Optional<CheckoutView> paid =
        standing
            .map(ShopCheckouts.Standing::checkout)
            .filter(checkout -> checkout.status() == CheckoutStatus.PAID);
    boolean owned = catalog.find(shopper, productId).filter(Listing::isOwned).isPresent();
    boolean isOfCart =
        paid.filter(checkout -> ShopCart.isCartReference(checkout.reference())).isPresent();
    if (paid.isPresent() && session.isCustomer() && (isOfCart || !owned)) {
      String paymentId = paid.get().paymentId();
      Redirects.to(paymentId == null ? urls.to("library?thanks=1") : urls.outcome(paymentId));
    } else if (owned && !waiting) {
      Redirects.to(urls.course(productId) + (paid.isPresent() ? "&thanks=1" : ""));
    }
  }

  public boolean isWaiting() {
    return waiting;
  }

  /** False in a browser other than the one that began the checkout. */
  public boolean isKnown() {
    return known;
  }
}
