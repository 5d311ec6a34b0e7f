package io.tillhouse.sandbox.payment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.merchant.Locations;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Json;
import java.util.List;
import java.util.Locale;

/** The money that Square holds for the seller, as the entries that will make up the next payout. */
public final class Balance {
  /** Types of entry that belong to no payment. */
  public static final List<String> ADJUSTMENTS =
      List.of("ADJUSTMENT", "SUBSCRIPTION_FEE", "SQUARE_CAPITAL_PAYMENT", "OTHER");

  private static final long LARGEST_ADJUSTMENT = 99_999_999_999L;

  private final Merchant merchant;
  private final Table<ObjectNode> entries;

  public Balance(Merchant merchant) {
    this.merchant = merchant;
    entries = merchant.objects("unpaid entry");
  }

  static long netOf(List<ObjectNode> entries) {
    return entries.stream().mapToLong(entry -> entry.at("/net_amount_money/amount").asLong()).sum();
  }

  /**
   * Returns the entries. Each has a {@code location_id} field, which the sandbox adds for its own
   * use.
   */
  public List<ObjectNode> entries() {
    return entries.all();
  }

  public ObjectNode adjust(Fields request) {
    long amount =
        request
            .number("amount", -LARGEST_ADJUSTMENT, LARGEST_ADJUSTMENT)
            .orElseThrow(() -> request.missing("amount"));
    String type = request.oneOf("type", ADJUSTMENTS).orElse("ADJUSTMENT");
    return add(new Locations(merchant).namedIn(request), entry(type, amount, 0));
  }

  /**
   * Adds an entry for a payment, a refund or a dispute. {@code details} holds the ids of the
   * objects concerned.
   */
  void add(JsonNode subject, String type, long gross, long fee, ObjectNode details) {
    ObjectNode entry = entry(type, gross, fee);
    entry.set("type_" + type.toLowerCase(Locale.ROOT) + "_details", details);
    add(subject.path("location_id").asText(), entry);
  }

  ObjectNode add(String locationId, ObjectNode entry) {
    return entries.put(entry.path("id").asText(), entry.put("location_id", locationId));
  }

  List<ObjectNode> at(String locationId) {
    return entries.all().stream()
        .filter(entry -> entry.path("location_id").asText().equals(locationId))
        .toList();
  }

  void remove(JsonNode entry) {
    entries.remove(entry.path("id").asText());
  }

  ObjectNode entry(String type, long gross, long fee) {
    ObjectNode entry =
        Json.object()
            .put("id", "poe_" + Ids.random(26))
            .put("type", type)
            .put("effective_at", Json.now());
    entry.set("gross_amount_money", money(gross));
    entry.set("fee_amount_money", money(fee));
    return entry.set("net_amount_money", money(gross - fee));
  }

  ObjectNode money(long amount) {
    return Json.object()
        .put("amount", amount)
        .put(
            merchant.has(Switch.PAYOUT_MONEY_SAYS_CURRENCY) ? "currency" : "currency_code",
            merchant.currency());
  }
}
