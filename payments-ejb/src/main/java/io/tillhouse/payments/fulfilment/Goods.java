package io.tillhouse.payments.fulfilment;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/** What a sale is for: a kind that some {@link Fulfilment} handles, and an id that it knows. */
@Embeddable
public record Goods(
    @Column(name = "goods_kind") String kind, @Column(name = "goods_id") String id) {
  /** The one kind that payments and checkouts show in the API, as {@code product_id}. */
  public static final String PRODUCT = "product";

  public static Goods product(String id) {
    return new Goods(PRODUCT, id);
  }

  public static @Nullable String productId(@Nullable Goods goods) {
    return goods != null && goods.kind.equals(PRODUCT) ? goods.id : null;
  }
}
