package io.tillhouse.payments.provider;

import java.util.List;

/**
 * What refunds have taken back of an order at the provider.
 *
 * @param whole whether they add up to all that was paid, tips aside
 * @param lines the items that they name. A refund of just an amount names none.
 */
public record OrderReturns(boolean whole, List<LineItem> lines) {
  public static final OrderReturns NONE = new OrderReturns(false, List.of());
}
