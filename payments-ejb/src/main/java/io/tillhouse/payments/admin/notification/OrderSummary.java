package io.tillhouse.payments.admin.notification;

import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.order.Order;
import org.jspecify.annotations.Nullable;

/**
 * What a sale is for, as far as a mail tells.
 *
 * @param priced the lines, if the sale is of products
 * @param description the app's words for any other sale
 */
record OrderSummary(
    Money total,
    @Nullable PricedOrder priced,
    @Nullable String description,
    @Nullable String goodsKind) {

  static OrderSummary of(Order order, @Nullable String description) {
    Goods goods = order.goods();
    return new OrderSummary(
        order.total(),
        order.priced().orElse(null),
        description,
        goods == null ? null : goods.kind());
  }
}
