package io.tillhouse.payments.money.pricing;

import org.jspecify.annotations.Nullable;

/** Some units of a product, at the listed price. */
public record ListedItem(
    String productId, String title, int quantity, long unitAmount, @Nullable Rate rate) {
  public long amount() {
    return unitAmount * quantity;
  }
}
