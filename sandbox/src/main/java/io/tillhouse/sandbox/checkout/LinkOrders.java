package io.tillhouse.sandbox.checkout;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.customer.Customers;
import io.tillhouse.sandbox.merchant.Locations;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.Money;
import java.util.List;
import java.util.regex.Pattern;

/** Checks and prices the order that comes with a request for a link. */
final class LinkOrders {
  private static final Pattern METADATA_KEY = Pattern.compile("[a-zA-Z0-9_-]+");
  private static final int MOST_METADATA = 10;

  private final Merchant merchant;

  LinkOrders(Merchant merchant) {
    this.merchant = merchant;
  }

  ObjectNode read(Fields request) {
    if (request.has("quick_pay") && request.has("order")) {
      throw request.refuse("order", "CONFLICTING_PARAMETERS", "Give either quick_pay or order.");
    }
    ObjectNode order =
        request
            .object("quick_pay")
            .map(this::quickPay)
            .orElseGet(() -> inline(request.requiredObject("order")));
    long total =
        order
            .path("line_items")
            .valueStream()
            .mapToLong(line -> line.at("/total_money/amount").asLong())
            .sum();
    order.set("total_money", merchant.money(total).json());
    order.putObject("source").put("name", "Sandbox application");
    order
        .putArray("fulfillments")
        .addObject()
        .put("uid", Ids.random(22))
        .put("type", "DIGITAL")
        .put("state", "PROPOSED");
    return order;
  }

  private ObjectNode quickPay(Fields quickPay) {
    ObjectNode line = Json.object().put("name", quickPay.requiredText("name", 255));
    ObjectNode order = Json.object().put("location_id", location(quickPay));
    order
        .putArray("line_items")
        .add(priced(line, quickPay.requiredMoney("price_money", merchant.currency()), 1));
    return order;
  }

  private ObjectNode inline(Fields given) {
    if (given.has("id")) {
      throw given.refuse("id", "INVALID_VALUE", "A link cannot be made for an existing order.");
    }
    given.text("reference_id", 40);
    checkMetadata(given);
    ObjectNode order =
        given.json().retain("reference_id", "metadata").put("location_id", location(given));
    new Customers(merchant)
        .namedIn(given)
        .filter(id -> !merchant.has(Switch.LINK_ORDER_DROPS_CUSTOMER))
        .ifPresent(id -> order.put("customer_id", id));
    List<ObjectNode> lines = given.objects("line_items").stream().map(this::line).toList();
    if (lines.isEmpty()) {
      throw given.missing("line_items");
    }
    order.putArray("line_items").addAll(lines);
    return order;
  }

  private ObjectNode line(Fields given) {
    given.requiredText("name", 512);
    given.text("note", 2000);
    checkMetadata(given);
    String quantity = given.requiredText("quantity", 12);
    if (!quantity.matches("[1-9]\\d{0,3}")) {
      throw given.refuse("quantity", "INVALID_VALUE", "Expected a whole number from 1 to 9999.");
    }
    Money price = given.requiredMoney("base_price_money", merchant.currency());
    return priced(
        given.json().retain("name", "note", "metadata"), price, Integer.parseInt(quantity));
  }

  private static ObjectNode priced(ObjectNode line, Money price, int quantity) {
    line.put("uid", Ids.random(22))
        .put("quantity", Integer.toString(quantity))
        .put("item_type", "ITEM");
    line.set("base_price_money", price.json());
    return line.set("total_money", price.withAmount(price.amount() * quantity).json());
  }

  private String location(Fields given) {
    given.requiredText("location_id");
    return new Locations(merchant).namedIn(given);
  }

  private static void checkMetadata(Fields owner) {
    Fields metadata = owner.object("metadata").orElseGet(() -> Fields.of(Json.object()));
    if (metadata.names().size() > MOST_METADATA) {
      throw owner.refuse("metadata", "TOO_MANY_MAP_ENTRIES", "At most 10 entries are allowed.");
    }
    for (String key : metadata.names()) {
      if (key.length() > 60) {
        throw owner.refuse("metadata", "MAP_KEY_LENGTH_TOO_LONG", "A key is longer than 60.");
      }
      if (!METADATA_KEY.matcher(key).matches()) {
        throw owner.refuse("metadata", "INVALID_VALUE", "Keys must match " + METADATA_KEY + ".");
      }
      metadata.requiredText(key, 255);
    }
  }
}
