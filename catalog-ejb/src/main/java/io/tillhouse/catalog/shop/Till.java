package io.tillhouse.catalog.shop;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.payments.checkout.CheckoutDesk;
import io.tillhouse.payments.checkout.CheckoutOrder;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/** Starts sales. */
@Stateless
@TransactionAttribute(NEVER)
public class Till {
  @Inject Offers offers;
  @Inject CheckoutDesk desk;
  @Inject ShopPasses passes;

  public CheckoutDesk.Opened checkOut(TenantId tenant, NewCheckout request, WorkBegun begun) {
    String redirectUrl = request.redirectUrl();
    Offer offer;
    if (request.productId() == null) {
      Money price = Offers.price(request.amount(), request.currency());
      offer =
          new Offer(
              Fields.required("description", request.description(), "with amount").strip(),
              price,
              null);
      if (offer.name().isEmpty()) {
        throw Errors.INVALID_FIELD.at("description", "description must not be blank");
      }
    } else {
      Product product =
          offers.productFor(
              tenant,
              request.productId(),
              request.customer(),
              request.amount(),
              request.currency());
      offer = product.offer();
      if (redirectUrl == null && product.isCourse()) {
        redirectUrl = passes.wayBack(tenant, request.customer(), product);
      }
    }
    Labels labels = Labels.of(request.reference(), request.description(), request.metadata());
    return desk.open(
        tenant,
        new CheckoutOrder(offer, request.customer(), request.provider(), redirectUrl, labels),
        begun);
  }
}
