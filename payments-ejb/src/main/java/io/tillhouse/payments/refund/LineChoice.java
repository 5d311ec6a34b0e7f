package io.tillhouse.payments.refund;

import io.tillhouse.payments.money.pricing.OrderBalance;
import io.tillhouse.payments.money.pricing.PricedLine;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.money.pricing.RefundedLine;
import io.tillhouse.payments.problem.Errors;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A line to refund, by its id or by its product.
 *
 * @param quantity all that are left, if it is not given
 */
public record LineChoice(
    @Size(max = 100) @Nullable String id,
    @Size(max = 100) @Nullable String productId,
    @Min(1) @Max(PricedLine.MAX_QUANTITY) @Nullable Integer quantity) {
  /** What the choices return, or a refusal that names the one at fault. */
  static List<RefundedLine> refundsOf(List<LineChoice> choices, OrderBalance balance) {
    Map<PricedLine, RefundedLine> refunds = new LinkedHashMap<>();
    for (LineChoice choice : choices) {
      String field = "lines[" + refunds.size() + "]";
      PricedLine line = choice.lineIn(balance.order(), field);
      int left = balance.unitsOf(line);
      int wanted = choice.quantity == null ? left : choice.quantity;
      if (refunds.containsKey(line)) {
        throw Errors.INVALID_FIELD.at(
            field, "%s names \"%s\" a second time".formatted(field, line.title()));
      }
      if (left == 0 || wanted > left) {
        throw Errors.REFUND_EXCEEDS_BALANCE.at(
            choice.quantity == null ? field : field + ".quantity",
            "\"%s\" has %d of %d left to refund.".formatted(line.title(), left, line.quantity()));
      }
      refunds.put(line, balance.refundOf(line, wanted));
    }
    return List.copyOf(refunds.values());
  }

  private PricedLine lineIn(PricedOrder order, String field) {
    if (id == null && productId == null) {
      throw Errors.INVALID_FIELD.at(field, field + " must have an id or a product_id");
    }
    String named = field + (id == null ? ".product_id" : ".id");
    return order.lines().stream()
        .filter(line -> id == null || id.equals(line.id()))
        .filter(line -> productId == null || productId.equals(line.productId()))
        .findFirst()
        .orElseThrow(
            () -> Errors.INVALID_FIELD.at(named, named + " must name a line of the order"));
  }
}
