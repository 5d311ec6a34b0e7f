package io.tillhouse.payments.checkout;

import io.tillhouse.payments.money.pricing.PricedLine;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells when two of a buyer's checkouts are attempts at one sale, though they compete for no goods.
 */
final class CartRules {
  private CartRules() {}

  /** A buyer has one cart. Different references say that the app means two sales. */
  static boolean areOneSale(Checkout one, Checkout other) {
    String reference = one.terms().labels().reference();
    String others = other.terms().labels().reference();
    if (reference != null && others != null && !reference.equals(others)) {
      return false;
    }
    return (one.isCart() && other.isCart())
        || ((one.isCart() || other.isCart()) && shareAProduct(one, other));
  }

  static boolean shareAProduct(Checkout one, Checkout other) {
    return !Collections.disjoint(productsOf(one), productsOf(other));
  }

  private static List<String> productsOf(Checkout checkout) {
    return Stream.ofNullable(checkout.terms().order(checkout.id()))
        .flatMap(order -> order.lines().stream())
        .map(PricedLine::productId)
        .toList();
  }
}
