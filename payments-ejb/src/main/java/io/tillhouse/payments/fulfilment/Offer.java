package io.tillhouse.payments.fulfilment;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.pricing.PricedOrder;
import org.jspecify.annotations.Nullable;

/**
 * What a buyer is asked to pay for.
 *
 * @param goods null unless Tillhouse hands them over
 * @param order the lines behind the price, if the goods are products
 */
public record Offer(String name, Money price, @Nullable Goods goods, @Nullable PricedOrder order) {
  private static final int LONGEST_NAME = 500;

  public Offer(String name, Money price, @Nullable Goods goods) {
    this(name, price, goods, null);
  }

  public static Offer of(PricedOrder order) {
    int[] name = order.summary().codePoints().limit(LONGEST_NAME).toArray();
    return new Offer(new String(name, 0, name.length), order.price(), Goods.of(order), order);
  }
}
