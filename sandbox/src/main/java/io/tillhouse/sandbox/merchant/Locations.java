package io.tillhouse.sandbox.merchant;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Json;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The locations at which a merchant sells. All of them use the same currency. */
public final class Locations {
  private static final Map<String, String> COUNTRIES =
      Map.of("USD", "US", "CAD", "CA", "AUD", "AU", "JPY", "JP", "GBP", "GB", "EUR", "IE");
  public static final List<String> CURRENCIES =
      COUNTRIES.keySet().stream().sorted(Comparator.reverseOrder()).toList();

  private final Merchant merchant;
  private final Table<ObjectNode> locations;

  public Locations(Merchant merchant) {
    this.merchant = merchant;
    locations = merchant.objects("location");
  }

  public static String newId() {
    return "L" + Ids.random(12);
  }

  public ObjectNode open(String id) {
    ObjectNode location =
        Json.object()
            .put("id", id)
            .put("name", "Sandbox location " + (locations.size() + 1))
            .put("business_name", "Sandbox seller")
            .put("merchant_id", merchant.id())
            .put("status", "ACTIVE")
            .put("type", "PHYSICAL")
            .put("timezone", "UTC")
            .put("country", COUNTRIES.get(merchant.currency()))
            .put("currency", merchant.currency())
            .put("created_at", Json.now());
    location.putArray("capabilities").add("CREDIT_CARD_PROCESSING").add("AUTOMATIC_TRANSFERS");
    return locations.put(id, location);
  }

  public ObjectNode get(String id) {
    return locations.get(id.equals("main") ? merchant.account().locationId() : id);
  }

  public boolean has(String id) {
    return locations.find(id).isPresent();
  }

  public List<ObjectNode> all() {
    return locations.all();
  }

  /**
   * Returns the request's {@code location_id}, or the main location's id if the request has none.
   */
  public String namedIn(Fields request) {
    String id = request.text("location_id").orElse(merchant.account().locationId());
    if (!has(id)) {
      throw request.refuse("location_id", "INVALID_VALUE", "Invalid location id: " + id);
    }
    return id;
  }
}
