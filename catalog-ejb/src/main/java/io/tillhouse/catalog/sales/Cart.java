package io.tillhouse.catalog.sales;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.problem.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a request says about the products that it buys. It names one, several, or none. */
record Cart(@Nullable String productId, @Nullable List<CartItem> items, @Nullable String coupon) {
  /**
   * Units of one product.
   *
   * @param prefix where its fields are in the request, such as {@code items[1].}
   */
  record Entry(String productId, int quantity, String prefix) {}

  Cart {
    coupon = coupon == null || coupon.isBlank() ? null : coupon;
    if (items != null) {
      Fields.absent("product_id", productId, "with items");
    } else if (productId == null && coupon != null) {
      throw CatalogErrors.COUPON_INVALID.at("coupon", "A coupon needs product_id or items.");
    }
  }

  boolean isEmpty() {
    return productId == null && items == null;
  }

  /** Whether it is more than one product at its listed price. */
  boolean hasItemsOrCoupon() {
    return items != null || coupon != null;
  }

  /** The field that names the products. */
  String field() {
    return items == null ? "product_id" : "items";
  }

  /** One entry for each product. The quantities of a product that is listed twice add up. */
  List<Entry> entries() {
    if (items == null) {
      return List.of(new Entry(requireNonNull(productId), 1, ""));
    }
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (int at = 0; at < items.size(); at++) {
      CartItem item = items.get(at);
      entries.merge(
          item.productId(),
          new Entry(item.productId(), requireNonNullElse(item.quantity(), 1), "items[" + at + "]."),
          (first, next) -> new Entry(first.productId, first.quantity + next.quantity, next.prefix));
    }
    return List.copyOf(entries.values());
  }

  /** Starts the sale, and has a refusal of its goods name the field that they were given in. */
  <T> T sell(Supplier<T> sale) {
    try {
      return sale.get();
    } catch (Refusal refusal) {
      throw refusal.renaming("product_id", field());
    }
  }
}
