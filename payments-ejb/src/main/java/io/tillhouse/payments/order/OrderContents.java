package io.tillhouse.payments.order;

import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.pricing.OrderBalance;
import io.tillhouse.payments.money.pricing.PricedLine;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.money.pricing.Pricing;
import io.tillhouse.payments.money.pricing.RefundedLine;
import jakarta.persistence.Embeddable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What an order is for, at the price that it had when the sale began.
 *
 * @param goods null unless Tillhouse hands the goods over
 * @param pricing see {@link SaleTerms#pricing}
 */
@Embeddable
record OrderContents(Money price, @Nullable Goods goods, @Nullable String pricing) {
  /**
   * Empty unless the order is for products. An order from before orders had lines has one line,
   * whose title is the product's id.
   */
  Optional<PricedOrder> priced() {
    return pricing == null
        ? Optional.ofNullable(Goods.productId(goods)).map(id -> Pricing.ofOne(id, id, price))
        : Optional.of(Json.read(pricing, PricedOrder.class));
  }

  /**
   * The units of each of the goods, without those that are refunded. They are sorted by id, which
   * is the order in which their rows are locked.
   */
  Map<Goods, Integer> unitsAfter(List<RefundedLine> refunded) {
    Optional<PricedOrder> priced = priced();
    if (priced.isEmpty()) {
      return goods == null ? Map.of() : Map.of(goods, 1);
    }
    Map<Goods, Integer> units = new TreeMap<>(Comparator.comparing(Goods::id));
    for (PricedLine line : priced.get().lines()) {
      units.put(Goods.product(line.productId()), OrderBalance.unitsLeft(line, refunded));
    }
    units.values().removeIf(left -> left == 0);
    return units;
  }
}
