package io.tillhouse.pages.shop;

import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.store.ShopErrors;
import io.tillhouse.catalog.storefront.CardChoice;
import io.tillhouse.catalog.storefront.CartService;
import io.tillhouse.catalog.storefront.CorridorChoice;
import io.tillhouse.catalog.storefront.ShopCart;
import io.tillhouse.catalog.storefront.ShopOrder;
import io.tillhouse.catalog.storefront.ShopSales;
import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.checkout.CheckoutStatus;
import io.tillhouse.payments.checkout.CheckoutView;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/** Reads the checkout's form, starts the sale in the way that was chosen, and redirects. */
@RequestScoped
class CheckoutForm {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject ShopUrls urls;
  @Inject BuyerText text;
  @Inject CartService carts;
  @Inject ShopSales sales;

  /**
   * Throws a refusal if the sale did not begin.
   *
   * @param addressed what the page's address asks for. A Buy button sends no cart of its own.
   */
  void submit(ShopCart addressed) {
    Shopper shopper = session.shopper();
    ShopCart cart =
        Navigation.given("cart")
            .map(token -> carts.read(shopper, token))
            .orElse(Optional.of(addressed))
            .filter(sent -> !sent.lines().isEmpty())
            .orElseThrow(() -> ShopErrors.FOREIGN_FORM.because("The form has no cart."));
    ShopOrder order =
        new ShopOrder(
            Navigation.formToken(),
            cart,
            new Quote(Navigation.parameter("quote")),
            Navigation.parameter("email"));
    String way = Navigation.parameter("way");
    Optional<String> savedCard = Navigation.given("card");
    Optional<String> token = Navigation.given("token");
    if (way.contains(" ")) {
      Redirects.to(urls.collection(sales.collect(shopper, order, corridorOf(way))));
    } else if (way.isEmpty() && (savedCard.isPresent() || token.isPresent())) {
      CardChoice card =
          new CardChoice(
              savedCard.orElse(null),
              token.orElse(null),
              Navigation.given("verification").orElse(null),
              Navigation.given("save").isPresent());
      Redirects.to(urls.outcome(sales.pay(shopper, order, card)));
    } else {
      checkOut(shopper, order);
    }
  }

  private void checkOut(Shopper shopper, ShopOrder order) {
    String back = urls.confirming(order.cart().firstProductId());
    CheckoutView checkout =
        sales.checkOut(
            shopper,
            order,
            Navigation.given("save_at_page").isPresent(),
            session.isInPublicStore() ? urls.absolute(back) : null);
    if (checkout.status() == CheckoutStatus.PAID) {
      Redirects.to(back);
    } else if (checkout.url() != null) {
      Redirects.to(checkout.url());
    } else {
      messages.showNotice(text.of("buy.page-not-ready"));
    }
  }

  private static CorridorChoice corridorOf(String way) {
    String[] parts = way.split(" ", 2);
    return new CorridorChoice(
        parts[0], parts[1], Navigation.parameter("phone"), Navigation.parameter("network"));
  }
}
