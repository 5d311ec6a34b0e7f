package io.tillhouse.payments.money.pricing;

import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One line of an order.
 *
 * @param id unique within the order
 * @param unitAmount the listed price of one unit
 * @param discount the line's share of the order's discount
 * @param tax the line's share of its rate's tax, whether included or added
 * @param total what the buyer pays for all the line's units
 */
public record PricedLine(
    String id,
    String productId,
    String title,
    int quantity,
    long unitAmount,
    long discount,
    long tax,
    long total,
    @Nullable String taxRateId) {
  public static final int MAX_QUANTITY = 9999;

  /** Names the lines for people, as in "Reading tides, Tide table × 2". */
  public static String summaryOf(List<PricedLine> lines) {
    return lines.stream().map(line -> line.nameOf(line.quantity)).collect(Collectors.joining(", "));
  }

  String nameOf(int units) {
    return units == 1 ? title : title + " × " + units;
  }

  /** What some of the units cost. Rounding up leaves the odd minor units to the last refund. */
  long totalOf(int units) {
    return Shares.fraction(total, units, quantity, RoundingMode.UP);
  }

  long taxOf(int units) {
    return Shares.fraction(tax, units, quantity, RoundingMode.UP);
  }
}
