package io.tillhouse.payments.money.pricing;

import java.math.RoundingMode;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a coupon takes off an order: a percentage, or else an amount.
 *
 * @param productIds the products that it is for, or empty for all
 */
public record Discount(
    String code, @Nullable Percent percent, long amount, Set<String> productIds) {
  public boolean covers(String productId) {
    return productIds.isEmpty() || productIds.contains(productId);
  }

  /** What comes off this much of covered products. It is never more than they cost. */
  long off(long covered) {
    return percent == null
        ? Math.min(amount, covered)
        : percent.appliedTo(covered, RoundingMode.HALF_UP);
  }
}
