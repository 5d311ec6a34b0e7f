package io.tillhouse.payments.payment;

import io.tillhouse.payments.customer.Pseudonyms;
import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.pricing.PricedOrder;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a sale: the price, the goods and the customer. A checkout's payments share the
 * checkout's terms.
 *
 * @param pricing the order's lines as JSON. They never change, so each row has its own copy and is
 *     shown without a further query. Null unless the goods are products, and in sales from before
 *     orders had lines.
 */
@Embeddable
public record SaleTerms(
    Money price,
    @Nullable Goods goods,
    @Nullable String customerId,
    Labels labels,
    @Nullable String pricing) {
  public SaleTerms(Money price, @Nullable Goods goods, @Nullable String customerId, Labels labels) {
    this(price, goods, customerId, labels, null);
  }

  public static SaleTerms of(Offer offer, @Nullable String customerId, Labels labels) {
    PricedOrder order = offer.order();
    return new SaleTerms(
        offer.price(), offer.goods(), customerId, labels, order == null ? null : Json.write(order));
  }

  /** The terms for one part of the price. They name no goods, because a part alone buys nothing. */
  public SaleTerms forPart(Money part) {
    return new SaleTerms(part, null, customerId, labels);
  }

  public SaleTerms pricedAt(Money other) {
    return new SaleTerms(other, goods, customerId, labels, pricing);
  }

  /** The order as the API shows it, given its own id or that of its sale. */
  public @Nullable PricedOrder order(String id) {
    return pricing == null
        ? null
        : Json.read(pricing, PricedOrder.class).withId(PaymentOrigin.orderIdOf(id));
  }

  public boolean isOfErasedCustomer() {
    return Pseudonyms.isPseudonym(customerId);
  }
}
