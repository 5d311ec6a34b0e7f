package io.tillhouse.sandbox.payment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.webhook.SquareEvents;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.Money;
import java.util.List;

/** The orders behind links, payments and refunds. */
public final class Orders {
  private final Merchant merchant;
  private final Table<ObjectNode> orders;

  public Orders(Merchant merchant) {
    this.merchant = merchant;
    orders = merchant.objects("order");
  }

  public ObjectNode get(String id) {
    return orders.get(id);
  }

  public List<ObjectNode> all() {
    return orders.all();
  }

  /**
   * Fills in the remaining fields of an order that already has its location and total, and stores
   * it.
   */
  public ObjectNode open(ObjectNode order, String state) {
    String id = Ids.random(29);
    String now = Json.now();
    order.put("id", id).put("state", state).put("version", 1);
    order.put("created_at", now).put("updated_at", now);
    order.set("net_amount_due_money", order.path("total_money").deepCopy());
    announce("created", order);
    return orders.put(id, order);
  }

  /**
   * Creates the order that Square generates for a payment or refund that came without one. Returns
   * the order's id.
   */
  public String openFor(String locationId, Money total) {
    ObjectNode order = Json.object("total_money", total).put("location_id", locationId);
    return open(order, "OPEN").path("id").asText();
  }

  public void cancel(String id) {
    save(orders.get(id).put("state", "CANCELED").put("closed_at", Json.now()));
  }

  /** Adds a completed payment to its order, unless that order is unknown or canceled. */
  void tender(JsonNode payment) {
    orders
        .find(payment.path("order_id").asText())
        .filter(order -> !order.path("state").asText().equals("CANCELED"))
        .ifPresent(order -> tender(order, payment));
  }

  private void tender(ObjectNode order, JsonNode payment) {
    String paymentId = payment.path("id").asText();
    ObjectNode tender =
        order
            .withArrayProperty("tenders")
            .addObject()
            .put("id", paymentId)
            .put("payment_id", paymentId)
            .put("transaction_id", order.path("id").asText())
            .put("location_id", order.path("location_id").asText())
            .put("created_at", Json.now())
            .put("type", payment.path("source_type").asText());
    tender.set("amount_money", payment.get("total_money"));
    long due = order.at("/net_amount_due_money/amount").asLong();
    long paid = payment.at("/amount_money/amount").asLong();
    order.set("net_amount_due_money", merchant.money(Math.max(0, due - paid)).json());
    // A link's order has a fulfilment that nobody completes, so the order stays open when paid.
    save(order.put("state", order.has("fulfillments") ? "OPEN" : "COMPLETED"));
  }

  private void save(ObjectNode order) {
    order.put("version", order.path("version").asInt() + 1).put("updated_at", Json.now());
    orders.put(order.path("id").asText(), order);
    announce("updated", order);
  }

  private void announce(String change, ObjectNode order) {
    String id = order.path("id").asText();
    ObjectNode summary =
        order
            .deepCopy()
            .retain("location_id", "state", "version", "created_at")
            .put("order_id", id);
    if (change.equals("updated")) {
      summary.set("updated_at", order.get("updated_at"));
    }
    SquareEvents outbox = merchant.events();
    outbox.publish(outbox.envelope("order." + change, "order_" + change, id, summary));
  }
}
