package io.tillhouse.catalog.storefront;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.sales.NewCheckout;
import io.tillhouse.catalog.sales.NewCollection;
import io.tillhouse.catalog.sales.NewPayment;
import io.tillhouse.catalog.sales.SalesService;
import io.tillhouse.catalog.shopper.FormTokens;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.shopper.ShopperService;
import io.tillhouse.payments.billing.collection.CollectionCommand;
import io.tillhouse.payments.checkout.CheckoutView;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.idempotency.WorkBegun;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sells a cart to a shopper, through the same {@link SalesService} as the API: by card, on the
 * provider's page, or by a collection.
 */
@Stateless
@TransactionAttribute(NEVER)
public class ShopSales {
  /** A checkout holds stock and coupons, so one that anybody can open is short. */
  private static final Duration PUBLIC_CHECKOUT_LIFE = Duration.ofMinutes(30);

  @Inject SalesService sales;
  @Inject ShopperService shoppers;
  @Inject SaleGuard guard;
  @Inject ShopCards cards;
  @Inject CardFormService cardForms;
  @Inject CardAttempts cardAttempts;
  @Inject CheckoutAttempts checkoutAttempts;
  @Inject FormTokens formTokens;
  @Inject FormValidator validator;

  /** Returns the payment's id, whether or not the payment succeeded. */
  public String pay(Shopper shopper, ShopOrder order, CardChoice card) {
    if (!shopper.isGuest() || card.savedCardId() != null || card.save()) {
      shopper.requireSignedIn();
    }
    return formTokens.runOnce(
        shopper,
        order.formToken(),
        List.of(order.cart(), order.email(), card),
        begun -> {
          Optional.ofNullable(card.token()).ifPresent(cardForms::requireOwnToken);
          Buyer buyer =
              card.savedCardId() == null
                  ? buyerOf(shopper, order)
                  : cards.holderOf(shopper, card.savedCardId());
          NewPayment request = paymentOf(order.cart(), card, buyer);
          validator.requireValid(request);
          guard.requireUnpaid(shopper, buyer, order.cart(), false);
          return cardAttempts
              .counted(
                  shopper,
                  shopper.isGuest() ? buyer.email() : null,
                  remembering(shopper, buyer, begun),
                  counted -> sales.pay(shopper.tenant(), request, order.quote(), counted),
                  payment -> payment.reported().isCaptured())
              .id();
        });
  }

  /**
   * Opens a checkout on the provider's page. A cart that costs nothing is paid at once.
   *
   * @param returnUrl null to come back by a link that opens the one course
   */
  public CheckoutView checkOut(
      Shopper shopper, ShopOrder order, boolean saveCard, @Nullable String returnUrl) {
    formTokens.check(shopper, order.formToken());
    if (saveCard) {
      shopper.requireSignedIn();
    }
    Buyer buyer = buyerOf(shopper, order);
    ShopCart cart = order.cart();
    NewCheckout request =
        new NewCheckout(
            cart.soleProductId(),
            cart.items(),
            cart.coupon(),
            null,
            null,
            null,
            buyer,
            returnUrl,
            cart.id(),
            null,
            null,
            saveCard,
            null);
    Duration life = shopper.visit().inPublicStore() ? PUBLIC_CHECKOUT_LIFE : null;
    return checkoutAttempts
        .counted(
            shopper,
            buyer,
            cart,
            true,
            remembering(shopper, buyer, WorkBegun.UNRECORDED),
            counted -> sales.checkOut(shopper.tenant(), request, order.quote(), life, counted))
        .checkout()
        .view();
  }

  /** Returns the collection's id, whether or not the collection could be opened. */
  public String collect(Shopper shopper, ShopOrder order, CorridorChoice choice) {
    if (!shopper.isGuest()) {
      shopper.requireSignedIn();
    }
    return formTokens.runOnce(
        shopper,
        order.formToken(),
        List.of(order.cart(), order.email(), choice),
        begun -> {
          Buyer buyer = buyerOf(shopper, order);
          NewCollection request = choice.toRequest(order.cart(), buyer);
          validator.requireValid(request);
          return checkoutAttempts
              .counted(
                  shopper,
                  buyer,
                  order.cart(),
                  false,
                  remembering(shopper, buyer, begun),
                  counted ->
                      sales.collect(
                          shopper.tenant(),
                          request,
                          CollectionCommand.Origin.SHOP,
                          order.quote(),
                          counted))
              .id();
        });
  }

  private NewPayment paymentOf(ShopCart cart, CardChoice card, Buyer buyer) {
    boolean isNew = card.savedCardId() == null;
    return new NewPayment(
        cart.soleProductId(),
        cart.items(),
        cart.coupon(),
        null,
        null,
        card.token(),
        card.savedCardId(),
        card.verification(),
        null,
        isNew && card.save(),
        buyer,
        cart.id(),
        null,
        null,
        isNew ? cardForms.provider() : null,
        cart.id() != null,
        null,
        null);
  }

  private Buyer buyerOf(Shopper shopper, ShopOrder order) {
    return shopper.isGuest()
        ? shoppers.guestOf(shopper, order.email())
        : shoppers.accountOf(shopper);
  }

  /** A guest is stored with their sale, so a form that is refused leaves no customer behind. */
  private WorkBegun remembering(Shopper shopper, Buyer buyer, WorkBegun begun) {
    return id -> {
      begun.on(id);
      if (shopper.isGuest()) {
        shoppers.rememberGuest(shopper, buyer);
      }
    };
  }
}
