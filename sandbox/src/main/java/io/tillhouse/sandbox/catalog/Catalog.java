package io.tillhouse.sandbox.catalog;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.merchant.Locations;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Json;
import java.util.List;

/** The items that a merchant sells. Only the seller changes them, in Square's dashboard. */
public final class Catalog {
  private static final List<String> PRICING = List.of("FIXED_PRICING", "VARIABLE_PRICING");

  private final Merchant merchant;
  private final Table<ObjectNode> items;

  public Catalog(Merchant merchant) {
    this.merchant = merchant;
    items = merchant.objects("catalog item");
  }

  public List<ObjectNode> all() {
    return items.all();
  }

  /**
   * Adds an item, or replaces the one with the same id. A variation keeps an id that it is given.
   */
  public ObjectNode save(Fields request) {
    String id = request.text("id").orElseGet(Catalog::newId);
    ObjectNode item = object("ITEM", id, request);
    ObjectNode data =
        item.putObject("item_data")
            .put("name", request.requiredText("name", 512))
            .put("product_type", "REGULAR")
            .put("is_archived", request.flag("archived", false));
    request.text("description", 4096).ifPresent(text -> data.put("description_plaintext", text));
    List<Fields> variations = request.objects("variations");
    if (variations.isEmpty()) {
      throw request.missing("variations");
    }
    variations.forEach(each -> data.withArrayProperty("variations").add(variation(id, each)));
    return items.put(id, item);
  }

  private ObjectNode variation(String itemId, Fields request) {
    ObjectNode variation =
        object("ITEM_VARIATION", request.text("id").orElseGet(Catalog::newId), request);
    ObjectNode data =
        variation
            .putObject("item_variation_data")
            .put("item_id", itemId)
            .put("name", request.text("name", 255).orElse("Regular"))
            .put("sellable", request.flag("sellable", true))
            .put("pricing_type", PRICING.get(request.has("price") ? 0 : 1));
    putPrice(data, request);
    for (Fields given : request.objects("location_overrides")) {
      ObjectNode override = data.withArrayProperty("location_overrides").addObject();
      override.put("location_id", new Locations(merchant).namedIn(given));
      given.oneOf("pricing_type", PRICING).ifPresent(type -> override.put("pricing_type", type));
      putPrice(override, given);
    }
    return variation;
  }

  private ObjectNode object(String type, String id, Fields request) {
    ObjectNode object =
        Json.object()
            .put("type", type)
            .put("id", id)
            .put("updated_at", Json.now())
            .put("version", merchant.clock().millis())
            .put("is_deleted", false)
            .put("present_at_all_locations", !request.has("present_at_location_ids"));
    List<String> locations =
        new Locations(merchant).all().stream().map(each -> each.path("id").asText()).toList();
    for (String list : List.of("present_at_location_ids", "absent_at_location_ids")) {
      request.someOf(list, locations).forEach(each -> object.withArrayProperty(list).add(each));
    }
    return object;
  }

  private void putPrice(ObjectNode into, Fields request) {
    request
        .amount("price")
        .ifPresent(price -> into.set("price_money", merchant.money(price).json()));
  }

  private static String newId() {
    return Ids.random(24);
  }
}
