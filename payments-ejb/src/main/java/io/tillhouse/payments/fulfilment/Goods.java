package io.tillhouse.payments.fulfilment;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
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

  public static Goods product(String id) {
    return new Goods(PRODUCT, id);
  }

  public static @Nullable String productId(@Nullable Goods goods) {
    return goods != null && goods.kind.equals(PRODUCT) ? goods.id : null;
  }
}
