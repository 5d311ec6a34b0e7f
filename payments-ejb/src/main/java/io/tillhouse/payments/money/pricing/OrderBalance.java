package io.tillhouse.payments.money.pricing;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * What each line of an order has left, once units have been refunded and only some of the money is
 * kept. Money that is missing without naming a line is missing from all lines in proportion. That
 * covers a refund of an amount, and a plan that is not paid off yet.
 *
 * <p>The balance follows from the present state alone, and not from the order of past refunds. So
 * no rounding builds up: with no money kept, no tax is left.
 */
public final class OrderBalance {
  private final PricedOrder order;
  private final int[] units;
  private final long[] amounts;

  /**
   * Works out the balance.
   *
   * @param kept the money that stays paid towards the order. Any that is beyond what the remaining
   *     units cost belongs to no line.
   */
  public OrderBalance(PricedOrder order, List<RefundedLine> refunded, long kept) {
    this.order = order;
    this.units = order.lines().stream().mapToInt(line -> unitsLeft(line, refunded)).toArray();
    long[] costs = new long[units.length];
    Arrays.setAll(costs, i -> order.lines().get(i).totalOf(units[i]));
    this.amounts = Shares.of(Math.min(kept, LongStream.of(costs).sum()), costs);
  }

  public static int unitsLeft(PricedLine line, List<RefundedLine> refunded) {
    int gone =
        refunded.stream()
            .filter(some -> some.id().equals(line.id()))
            .mapToInt(RefundedLine::quantity)
            .sum();
    return Math.max(0, line.quantity() - gone);
  }

  public PricedOrder order() {
    return order;
  }

  public int unitsOf(PricedLine line) {
    return units[order.lines().indexOf(line)];
  }

  /** What a refund of this many of the line's remaining units returns. */
  public RefundedLine refundOf(PricedLine line, int quantity) {
    int at = order.lines().indexOf(line);
    long cost = line.totalOf(units[at]);
    long part = cost - line.totalOf(units[at] - quantity);
    long amount = Shares.fraction(amounts[at], part, cost, RoundingMode.DOWN);
    long taxOfPart = line.taxOf(units[at]) - line.taxOf(units[at] - quantity);
    long tax = Shares.fraction(taxOfPart, amount, part, RoundingMode.HALF_UP);
    return new RefundedLine(line.id(), line.productId(), quantity, amount, Math.min(amount, tax));
  }

  /** The tax that the kept money holds, for each of the order's rates. */
  public List<TaxTotal> taxes() {
    return order.taxes().stream().map(this::leftOf).toList();
  }

  private TaxTotal leftOf(TaxTotal rate) {
    long cost = 0;
    long tax = 0;
    long kept = 0;
    for (int i = 0; i < units.length; i++) {
      PricedLine line = order.lines().get(i);
      if (rate.taxRateId().equals(line.taxRateId())) {
        cost += line.totalOf(units[i]);
        tax += line.taxOf(units[i]);
        kept += amounts[i];
      }
    }
    long keptTax = Shares.fraction(tax, kept, cost, RoundingMode.HALF_UP);
    return rate.withAmounts(kept - keptTax, keptTax);
  }
}
