package io.tillhouse.sandbox.payment;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Json;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Checks and prices the line items of an in-person sale. */
final class InPersonOrder {
  private static final List<String> WEIGHT_UNITS =
      List.of(
          "IMPERIAL_WEIGHT_OUNCE",
          "IMPERIAL_POUND",
          "IMPERIAL_STONE",
          "METRIC_MILLIGRAM",
          "METRIC_GRAM",
          "METRIC_KILOGRAM");

  private final Merchant merchant;

  InPersonOrder(Merchant merchant) {
    this.merchant = merchant;
  }

  /** Square drops a line with a quantity of 0 when its order is paid. */
  List<ObjectNode> read(List<Fields> lines) {
    return lines.stream().filter(line -> quantity(line).signum() > 0).map(this::priced).toList();
  }

  private ObjectNode priced(Fields given) {
    BigDecimal quantity = quantity(given);
    long price = given.amount("price").orElseThrow(() -> given.missing("price"));
    long total =
        quantity
            .multiply(BigDecimal.valueOf(price))
            .setScale(0, RoundingMode.HALF_EVEN)
            .longValue();
    ObjectNode line =
        Json.object()
            .put("uid", Ids.random(22))
            .put("name", given.requiredText("name", 512))
            .put("quantity", quantity.toPlainString())
            .put("item_type", "ITEM");
    given
        .oneOf("weight_unit", WEIGHT_UNITS)
        .ifPresent(
            unit ->
                line.putObject("quantity_unit")
                    .put("precision", quantity.scale())
                    .putObject("measurement_unit")
                    .put("type", "TYPE_WEIGHT")
                    .put("weight_unit", unit));
    line.set("base_price_money", merchant.money(price).json());
    return line.set("total_money", merchant.money(total).json());
  }

  private static BigDecimal quantity(Fields line) {
    String text = line.requiredText("quantity", 12);
    if (!text.matches("\\d{1,4}(\\.\\d{1,5})?")) {
      throw line.refuse(
          "quantity", "INVALID_VALUE", "Expected a number below 10000, with at most 5 decimals.");
    }
    BigDecimal quantity = new BigDecimal(text);
    if (quantity.stripTrailingZeros().scale() > 0 && !line.has("weight_unit")) {
      throw line.refuse("quantity", "INVALID_VALUE", "A fraction needs a unit.");
    }
    return quantity;
  }
}
