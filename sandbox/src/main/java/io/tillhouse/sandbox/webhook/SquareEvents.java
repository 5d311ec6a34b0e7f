package io.tillhouse.sandbox.webhook;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.wire.Json;
import java.util.UUID;

/** Publishes a merchant's events in Square's envelope. */
public record SquareEvents(String merchantId, Webhooks webhooks) {
  /**
   * Publishes an event whose type begins with the kind of object that it carries. For example,
   * {@code payment.updated} carries a payment.
   */
  public void publish(String type, JsonNode object) {
    publish(envelope(type, object));
  }

  public void publish(ObjectNode event) {
    webhooks.publish(event.path("event_id").asText(), event);
  }

  public ObjectNode envelope(String type, JsonNode object) {
    return envelope(type, type.substring(0, type.indexOf('.')), object.path("id").asText(), object);
  }

  public ObjectNode envelope(String type, String kind, String id, JsonNode object) {
    ObjectNode event =
        Json.object()
            .put("merchant_id", merchantId)
            .put("type", type)
            .put("event_id", UUID.randomUUID().toString())
            .put("created_at", Json.now());
    event
        .putObject("data")
        .put("type", kind)
        .put("id", id)
        .set("object", Json.object(kind, object));
    return event;
  }
}
