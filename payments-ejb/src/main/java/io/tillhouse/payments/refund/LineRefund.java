package io.tillhouse.payments.refund;

import io.tillhouse.payments.money.pricing.RefundedLine;
import java.util.List;

/**
 * One request to refund lines. It takes a refund from each of as many payments as it needs, and
 * each of those refunds holds a copy.
 *
 * @param parts how many refunds it has
 */
record LineRefund(String id, int parts, List<RefundedLine> lines) {
  /** Whether the other lines have at least all these units. */
  boolean isWithin(List<RefundedLine> others) {
    return lines.stream()
        .allMatch(
            line ->
                others.stream()
                    .anyMatch(
                        other ->
                            other.id().equals(line.id()) && other.quantity() >= line.quantity()));
  }
}
