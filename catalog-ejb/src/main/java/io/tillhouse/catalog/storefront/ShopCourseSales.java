package io.tillhouse.catalog.storefront;

import static io.tillhouse.payments.idempotency.WorkBegun.UNRECORDED;
import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.sales.NewCheckout;
import io.tillhouse.catalog.sales.NewPayment;
import io.tillhouse.catalog.sales.SalesService;
import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.sales.ShopPasses;
import io.tillhouse.payments.checkout.CheckoutService;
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
public class ShopCourseSales {
  @Inject ShopCourses shopCourses;
  @Inject SalesService sales;
  @Inject CheckoutService checkouts;
  @Inject ShopPasses passes;
  @Inject FormTokens formTokens;

  /** The provider's page to pay on. Empty while the provider has not answered. */
  public Optional<String> checkOut(ShopPass pass, String ticket, String courseId, Quote quote) {
    formTokens.check(pass, ticket);
    NewCheckout request = NewCheckout.of(visibleCourseId(pass, courseId), passes.holderOf(pass));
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
    return formTokens.once(
        pass,
        ticket,
        List.of(courseId, cardId),
        begun -> {
          NewPayment request =
              NewPayment.bySavedCard(
                  visibleCourseId(pass, courseId), cardId, passes.holderOf(pass));
          return sales.pay(pass.tenant(), request, quote, begun).id();
        });
  }

  private CheckoutView open(ShopPass pass, NewCheckout request, Quote quote) {
    return sales.checkOut(pass.tenant(), request, quote, UNRECORDED).checkout().view();
  }

  private String visibleCourseId(ShopPass pass, String courseId) {
    return shopCourses.course(pass, courseId).product().id();
  }
}
