package io.tillhouse.catalog.storefront;

import io.tillhouse.catalog.sales.CartItem;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.store.Ids;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a shopper means to buy. It is carried encrypted in a cookie and in the checkout's form, so
 * the server stores no carts.
 *
 * @param id the reference of the cart's payment, which lets a cart be paid only once. It is null
 *     for one course that is bought by itself.
 * @param coupon a code that has been checked, and so is no longer a guess
 */
public record ShopCart(@Nullable String id, List<Line> lines, @Nullable String coupon) {
  public static final int MAX_QUANTITY = 20;

  /** Units of one product. */
  public record Line(String productId, int quantity) {}

  public static ShopCart empty() {
    return new ShopCart(Ids.next(Labels.STORE_CART), List.of(), null);
  }

  public static boolean isCartReference(@Nullable String reference) {
    return Ids.isOfType(Labels.STORE_CART, reference);
  }

  /** One course by itself, with this cart's coupon. */
  public ShopCart only(String courseId) {
    return new ShopCart(null, List.of(new Line(courseId, 1)), coupon);
  }

  /** Sets a product's quantity, and keeps the line in its place. Zero removes the line. */
  public ShopCart with(String productId, int quantity) {
    Map<String, Integer> quantities = new LinkedHashMap<>();
    lines.forEach(line -> quantities.put(line.productId(), line.quantity()));
    quantities.put(productId, Math.min(quantity, MAX_QUANTITY));
    return new ShopCart(
        id,
        quantities.entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .map(entry -> new Line(entry.getKey(), entry.getValue()))
            .toList(),
        coupon);
  }

  public ShopCart withCoupon(@Nullable String code) {
    return new ShopCart(id, lines, code);
  }

  public int quantityOf(String productId) {
    return lines.stream()
        .filter(line -> line.productId().equals(productId))
        .mapToInt(Line::quantity)
        .sum();
  }

  public int units() {
    return lines.stream().mapToInt(Line::quantity).sum();
  }

  public String firstProductId() {
    return lines.get(0).productId();
  }

  /** A request's {@code product_id}, which it has in place of {@link #items}. */
  @Nullable String soleProductId() {
    return id == null ? firstProductId() : null;
  }

  @Nullable List<CartItem> items() {
    return id == null
        ? null
        : lines.stream().map(line -> new CartItem(line.productId(), line.quantity())).toList();
  }
}
