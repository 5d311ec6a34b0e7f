package io.tillhouse.payments.fulfilment;

import io.tillhouse.payments.money.pricing.PricedLine;
import io.tillhouse.payments.money.pricing.PricedOrder;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a sale is for. The kind selects a {@link Fulfilment}, and the id tells that fulfilment which
 * item is sold.
 */
@Embeddable
public record Goods(
    @Column(name = "goods_kind") String kind, @Column(name = "goods_id") String id) {
  /** The only kind whose id the API shows on payments and checkouts, as {@code product_id}. */
  public static final String PRODUCT = "product";

  /** The kind of an order of several products. Each line is handed over as a {@link #PRODUCT}. */
  public static final String CART = "cart";

  /** The goods of a whole order. A cart's id is its products' ids, between spaces. */
  public static Goods of(PricedOrder order) {
    List<String> ids = order.lines().stream().map(PricedLine::productId).sorted().toList();
    return ids.size() == 1
        ? product(ids.get(0))
        : new Goods(CART, " " + String.join(" ", ids) + " ");
  }

  public static Goods product(String id) {
    return new Goods(PRODUCT, id);
  }

  public static @Nullable String productId(@Nullable Goods goods) {
    return goods != null && goods.kind.equals(PRODUCT) ? goods.id : null;
  }
}
