package io.tillhouse.catalog.storefront;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.coupon.CouponService;
import io.tillhouse.catalog.sales.CartPricer;
import io.tillhouse.catalog.sales.NewPreview;
import io.tillhouse.catalog.shopper.AttemptLimiter;
import io.tillhouse.catalog.shopper.FormTokens;
import io.tillhouse.catalog.shopper.Limit;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.catalog.store.ShopErrors;
import io.tillhouse.catalog.storefront.PricedCart.Obstacle;
import io.tillhouse.payments.checkout.Checkouts;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.problem.Refusal;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Changes and prices a shopper's cart. */
@Stateless
@TransactionAttribute(NEVER)
public class CartService {
  /** A browser drops a cookie of more than 4,096 bytes. */
  private static final int MAX_COOKIE_LENGTH = 3600;

  private static final int MAX_CODE_LENGTH = 100;

  @Inject ShopCatalog catalog;
  @Inject CartPricer pricer;
  @Inject CouponService coupons;
  @Inject Payments payments;
  @Inject Checkouts checkouts;
  @Inject AttemptLimiter limiter;
  @Inject FormTokens formTokens;
  @Inject SecretCipher cipher;

  public String write(Shopper shopper, ShopCart cart) {
    return cipher.seal(ownerFor(shopper), cart);
  }

  public Optional<ShopCart> read(Shopper shopper, String text) {
    return cipher.tryOpen(ownerFor(shopper), text, ShopCart.class);
  }

  /** Whether the cart is paid, or its payment is under way. It comes back if that payment fails. */
  public boolean isSpent(Shopper shopper, ShopCart cart) {
    String id = cart.id();
    return id != null
        && !cart.lines().isEmpty()
        && (payments.standingUnder(shopper.tenant(), id).isPresent()
            || checkouts.isPaidUnder(shopper.tenant(), id));
  }

  public ShopCart add(Shopper shopper, String formToken, ShopCart cart, String productId) {
    formTokens.check(shopper, formToken);
    Listing listing = catalog.get(shopper, productId);
    int quantity = listing.isCourse() ? 1 : cart.quantityOf(productId) + 1;
    ShopCart larger = cart.with(productId, quantity);
    if (linesOf(shopper, larger).stream()
        .anyMatch(
            line ->
                line.productId().equals(productId) && line.obstacle() == Obstacle.OTHER_CURRENCY)) {
      throw ShopErrors.CART_CURRENCY.because("The cart is in another currency.");
    }
    if (write(shopper, larger).length() > MAX_COOKIE_LENGTH) {
      throw ShopErrors.CART_FULL.because("The cart is full.");
    }
    return larger;
  }

  /** Changes a line that the cart has. Zero removes it. */
  public ShopCart change(
      Shopper shopper, String formToken, ShopCart cart, String productId, int quantity) {
    formTokens.check(shopper, formToken);
    boolean isCourse = catalog.find(shopper, productId).filter(Listing::isCourse).isPresent();
    return cart.quantityOf(productId) == 0
        ? cart
        : cart.with(productId, isCourse ? Math.min(quantity, 1) : quantity);
  }

  /**
   * Returns the code if it gives a discount on this cart, and null for a blank one. Each code that
   * does not counts as a guess.
   */
  public @Nullable String checkCoupon(
      Shopper shopper, String formToken, ShopCart cart, String typed) {
    formTokens.check(shopper, formToken);
    String code = Normalizer.normalize(typed, Normalizer.Form.NFKC).strip();
    if (code.isEmpty()) {
      return null;
    }
    String attempt = limiter.admit(shopper, Limit.COUPON, null);
    PricedOrder order =
        code.length() > MAX_CODE_LENGTH ? null : price(shopper, cart.withCoupon(code)).order();
    if (order == null || order.coupon() == null) {
      throw CatalogErrors.COUPON_INVALID.at("coupon", "The coupon does not apply.");
    }
    limiter.forgive(attempt);
    return order.coupon();
  }

  public PricedCart price(Shopper shopper, ShopCart cart) {
    List<PricedCart.Line> lines = linesOf(shopper, cart);
    if (lines.isEmpty() || lines.stream().anyMatch(line -> line.obstacle() != null)) {
      return new PricedCart(cart, lines, null, null);
    }
    try {
      return new PricedCart(cart, lines, preview(shopper, cart), null);
    } catch (Refusal refusal) {
      if (!"coupon".equals(refusal.problem().field())) {
        return new PricedCart(cart, lines, null, null);
      }
      PricedCart without = price(shopper, cart.withCoupon(null));
      return new PricedCart(without.cart(), without.lines(), without.order(), cart.coupon());
    }
  }

  /** A sale counts a coupon's uses for one customer only, and a shopper can be several. */
  public void requireCouponUnused(Shopper shopper, ShopCart cart) {
    if (cart.coupon() != null) {
      coupons.requireUnusedBy(shopper.tenant(), cart.coupon(), shopper.customers());
    }
  }

  private PricedOrder preview(Shopper shopper, ShopCart cart) {
    requireCouponUnused(shopper, cart);
    Optional<String> customer =
        shopper.isGuest()
            ? shopper.likelyBuyer().map(Buyer::id)
            : shopper.payersOf(cart.firstProductId()).stream().findFirst();
    return pricer.preview(
        shopper.tenant(),
        new NewPreview(
            cart.soleProductId(),
            cart.items(),
            cart.coupon(),
            customer.map(id -> new NewPreview.PreviewCustomer(id, null, null)).orElse(null)));
  }

  private List<PricedCart.Line> linesOf(Shopper shopper, ShopCart cart) {
    List<PricedCart.Line> lines = new ArrayList<>();
    String currency = null;
    for (ShopCart.Line line : cart.lines()) {
      Listing listing = catalog.find(shopper, line.productId()).orElse(null);
      if (currency == null && listing != null) {
        currency = listing.product().currency();
      }
      lines.add(
          new PricedCart.Line(
              line.productId(), line.quantity(), listing, obstacleTo(line, listing, currency)));
    }
    return lines;
  }

  private static @Nullable Obstacle obstacleTo(
      ShopCart.Line line, @Nullable Listing listing, @Nullable String currency) {
    if (listing == null || listing.price() == null || !listing.product().published()) {
      return Obstacle.GONE;
    }
    if (listing.access().isPermanent()) {
      return Obstacle.OWNED;
    }
    if (listing.isBeingPaid()) {
      return Obstacle.BEING_PAID;
    }
    if (listing.left() < line.quantity()) {
      return listing.left() == 0 ? Obstacle.SOLD_OUT : Obstacle.TOO_FEW;
    }
    return listing.product().currency().equals(currency) ? null : Obstacle.OTHER_CURRENCY;
  }

  private static String ownerFor(Shopper shopper) {
    return "shop-cart " + shopper.tenant().value();
  }
}
