package io.tillhouse.pages.shop;

import static java.util.Objects.requireNonNull;

import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.storefront.BuyerPayments;
import io.tillhouse.catalog.storefront.CartService;
import io.tillhouse.catalog.storefront.Listing;
import io.tillhouse.catalog.storefront.PricedCart;
import io.tillhouse.catalog.storefront.ShopCart;
import io.tillhouse.catalog.storefront.ShopCatalog;
import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.problem.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The checkout, for the cart or for the one course that the address names. The buyer pays with a
 * new card, a saved card, the provider's page or a collection.
 */
@Named
@RequestScoped
public class BuyPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject ShopUrls urls;
  @Inject BuyerText text;
  @Inject Displays displays;
  @Inject CookieCart cookieCart;
  @Inject CheckoutForm form;
  @Inject CardForm cardForm;
  @Inject PaymentOptions options;
  @Inject ShopCatalog catalog;
  @Inject CartService carts;
  @Inject BuyerPayments buyerPayments;

  private @Nullable PricedCart priced;
  private PaymentOptions.@Nullable Ways ways;

  public void load() {
    Navigation.given("course").ifPresent(session::beginBuying);
    Optional<Refusal> refusal =
        Navigation.isPost() ? messages.submit(this::submit) : Optional.empty();
    messages.load(() -> offer(session.shopper(), refusal));
  }

  public @Nullable PricedCart getPriced() {
    return priced;
  }

  public PaymentOptions.@Nullable Ways getWays() {
    return ways;
  }

  public String getUrl() {
    return Navigation.given("course").map(urls::buy).orElseGet(() -> urls.to("buy"));
  }

  /** The form carries the cart, so that it buys what it showed, whatever another tab has done. */
  public String getCartToken() {
    return carts.write(session.shopper(), requireNonNull(priced).cart());
  }

  public String getTotal() {
    return text.money(order().price());
  }

  public @Nullable String getQuote() {
    return Quote.of(order().price()).text();
  }

  /** What the guest has just typed, or else what they typed for their last attempt. */
  public String getEmail() {
    return Navigation.given("email")
        .or(() -> session.shopper().likelyBuyer().map(Buyer::email))
        .orElse("");
  }

  private PricedOrder order() {
    return requireNonNull(requireNonNull(priced).order());
  }

  private ShopCart wanted() {
    return Navigation.given("course").map(cookieCart.get()::only).orElseGet(cookieCart::get);
  }

  private void submit() {
    if (session.isInPublicStore() && Navigation.given("quote").isEmpty()) {
      cookieCart.applyCoupon(wanted());
      Redirects.to(getUrl());
    } else {
      form.submit(wanted());
    }
  }

  private void offer(Shopper shopper, Optional<Refusal> refusal) {
    Optional<Listing> course = Navigation.given("course").map(id -> catalog.course(shopper, id));
    priced = carts.price(shopper, wanted());
    if (priced.order() == null) {
      Redirects.to(course.map(this::insteadOfBuying).orElseGet(() -> insteadOfCart(refusal)));
      return;
    }
    PagePolicy.allowOwnScripts();
    Money total = order().price();
    if (total.amount() > 0) {
      ways = options.of(total);
      if (ways.takesNewCards()) {
        cardForm.openToCharge(total);
      }
    }
    messages.explainPrice(refusal, total);
    Navigation.given("failed")
        .flatMap(id -> buyerPayments.getIfLatest(shopper, id))
        .flatMap(payment -> displays.of(payment).failure())
        .ifPresent(messages::showNotice);
  }

  private String insteadOfBuying(Listing course) {
    String id = course.product().id();
    if (course.access().isPermanent()) {
      return urls.course(id);
    }
    if (course.paymentUnderWay() != null && session.isCustomer()) {
      return urls.outcome(course.paymentUnderWay());
    }
    return session.isInPublicStore() ? urls.product(id) : urls.getHome();
  }

  /** A form that is refused because its cart has been paid leads to that payment. */
  private String insteadOfCart(Optional<Refusal> refusal) {
    if (!session.isInPublicStore()) {
      return urls.getHome();
    }
    boolean wasPaid = refusal.isPresent() && cookieCart.getUnits() == 0 && session.isCustomer();
    return urls.to(wasPaid ? "purchases" : "cart");
  }
}
