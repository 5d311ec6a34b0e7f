package io.tillhouse.catalog.storefront;

import static io.tillhouse.payments.idempotency.WorkBegun.UNRECORDED;
import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.sales.NewCheckout;
import io.tillhouse.catalog.sales.NewPayment;
import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.sales.ShopPasses;
import io.tillhouse.catalog.sales.Till;
import io.tillhouse.payments.checkout.CheckoutDesk;
import io.tillhouse.payments.checkout.CheckoutView;
import io.tillhouse.payments.money.Money;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** Sells courses to a buyer in the shop: on the provider's page, or by a saved card. */
@Stateless
@TransactionAttribute(NEVER)
public class CourseDesk {
  @Inject Shop shop;
  @Inject Till till;
  @Inject CheckoutDesk checkouts;
  @Inject ShopPasses passes;
  @Inject Tickets tickets;

  /** The provider's page to pay on. Empty while the provider has not answered. */
  public Optional<String> checkOut(ShopPass pass, String ticket, String courseId, Quote quote) {
    tickets.check(pass, ticket);
    NewCheckout request = NewCheckout.of(onShelf(pass, courseId), passes.holderOf(pass));
    CheckoutView checkout = open(pass, request, quote);
    if (!quote.allows(new Money(checkout.amount(), checkout.currency()))) {
      // It was left open at an earlier price.
      checkouts.cancel(pass.tenant(), checkout.id(), UNRECORDED);
      checkout = open(pass, request, quote);
    }
    return Optional.ofNullable(checkout.url());
  }

  /** Returns the payment's id, however it went. The till finds only the buyer's own cards. */
  public String pay(ShopPass pass, String ticket, String courseId, String cardId, Quote quote) {
    pass.requireFull();
    return tickets.once(
        pass,
        ticket,
        List.of(courseId, cardId),
        begun -> {
          NewPayment request =
              NewPayment.bySavedCard(onShelf(pass, courseId), cardId, passes.holderOf(pass));
          return till.pay(pass.tenant(), request, quote, begun).id();
        });
  }

  private CheckoutView open(ShopPass pass, NewCheckout request, Quote quote) {
    return till.checkOut(pass.tenant(), request, quote, UNRECORDED).checkout().view();
  }

  private String onShelf(ShopPass pass, String courseId) {
    return shop.course(pass, courseId).product().id();
  }
}
