package io.tillhouse.catalog.sales;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.payments.billing.collection.CollectionCommand;
import io.tillhouse.payments.billing.collection.CollectionService;
import io.tillhouse.payments.billing.collection.PaymentCollection;
import io.tillhouse.payments.billing.plan.PaymentPlan;
import io.tillhouse.payments.billing.plan.PlanService;
import io.tillhouse.payments.card.PaymentMethods;
import io.tillhouse.payments.charge.ChargeOrder;
import io.tillhouse.payments.charge.Charges;
import io.tillhouse.payments.checkout.CheckoutCommand;
import io.tillhouse.payments.checkout.CheckoutService;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/** Starts sales. */
@Stateless
@TransactionAttribute(NEVER)
public class SalesService {
  @Inject OfferResolver offers;
  @Inject CheckoutService checkoutService;
  @Inject Charges charges;
  @Inject PlanService plans;
  @Inject CollectionService collections;
  @Inject PaymentMethods methods;
  @Inject ShopPasses passes;

  public CheckoutService.Opened checkOut(TenantId tenant, NewCheckout request, WorkBegun begun) {
    return checkOut(tenant, request, Quote.NONE, begun);
  }

  /**
   * Opens a checkout for a buyer who has been shown a price. A different price is refused, and an
   * open checkout at that price is used again, whoever asked for it.
   */
  public CheckoutService.Opened checkOut(
      TenantId tenant, NewCheckout request, Quote quote, WorkBegun begun) {
    String returnLink = null;
    Offer offer;
    if (request.productId() == null) {
      Money price = OfferResolver.price(request.amount(), request.currency());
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
              request.customer().id(),
              request.amount(),
              request.currency());
      offer = product.offer();
      if (request.redirectUrl() == null && product.isCourse()) {
        returnLink = passes.returnLink(tenant, request.customer(), product);
      }
    }
    quote.require(offer.price());
    Labels labels = Labels.of(request.reference(), request.description(), request.metadata());
    return checkoutService.open(
        tenant,
        new CheckoutCommand(
            offer,
            request.customer(),
            request.provider(),
            request.redirectUrl(),
            returnLink,
            request.saveCard(),
            labels,
            !quote.equals(Quote.NONE)),
        begun);
  }

  public Payment pay(TenantId tenant, NewPayment request, WorkBegun begun) {
    return pay(tenant, request, Quote.NONE, begun);
  }

  /** Charges a buyer who has been shown a price. A different price is refused. */
  public Payment pay(TenantId tenant, NewPayment request, Quote quote, WorkBegun begun) {

    Offer offer;
    if (request.productId() == null) {
      offer =
          new Offer(
              requireNonNullElse(request.description(), ""),
              OfferResolver.price(request.amount(), request.currency()),
              null);
    } else if (request.capturesAtOnce()) {
      offer =
          offers
              .productFor(
                  tenant,
                  request.productId(),
                  ownerToBe(tenant, request),
                  request.amount(),
                  request.currency())
              .offer();
    } else {
      throw Errors.INVALID_FIELD.at(
          "capture",
          "capture cannot be false with product_id: a product is charged when it is handed over");
    }
    quote.require(offer.price());
    ChargeOrder order = request.toOrder(offer);
    try {
      return charges.charge(tenant, order, begun);
    } catch (Refusal refusal) {
      throw order.funding().nameSourceIn(refusal);
    }
  }

  public PaymentPlan startPlan(TenantId tenant, NewPlan request, WorkBegun begun) {
    Offer offer =
        request.productId() == null
            ? new Offer("", OfferResolver.price(request.amount(), request.currency()), null)
            : offers
                .productFor(
                    tenant,
                    request.productId(),
                    request.customer().id(),
                    request.amount(),
                    request.currency())
                .offer();
    return plans.start(tenant, request.toCommand(offer), begun);
  }

  public PaymentCollection collect(
      TenantId tenant,
      NewCollection request,
      CollectionCommand.Origin origin,
      Quote quote,
      WorkBegun begun) {
    Offer offer =
        request.productId() == null
            ? new Offer("", OfferResolver.price(request.amount(), request.currency()), null)
            : offers
                .productFor(tenant, request.productId(), request.customer().id(), null, null)
                .offer();
    request.requireAgreesWith(offer.price());
    quote.require(offer.price());
    return collections.start(tenant, request.toCommand(offer, origin), begun);
  }

  private String ownerToBe(TenantId tenant, NewPayment request) {
    if (request.customer() == null && request.paymentMethodId() != null) {
      return methods.get(tenant, request.paymentMethodId()).customerId();
    }
    return Fields.required("customer", request.customer(), "with product_id").id();
  }
}
