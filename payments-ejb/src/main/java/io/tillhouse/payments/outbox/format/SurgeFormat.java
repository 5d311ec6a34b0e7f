package io.tillhouse.payments.outbox.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.payments.event.Event;
import io.tillhouse.payments.json.Json;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** For receivers written for Surge: each event names a resource and the app's order. */
@ApplicationScoped
public class SurgeFormat implements Format {
  public static final String NAME = "surge";

  @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
  record Body(
      String eventId, String eventType, String merchantId, Instant createdAt, JsonNode data) {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public RetrySchedule retries() {
    return StandardFormat.RETRIES;
  }

  @Override
  public List<Message> render(Event event) {
    JsonNode object = event.data();
    return switch (event.type()) {
      case PAYMENT_COMPLETED ->
          message(
              event,
              "payment.success",
              resource("payment", object)
                  .put("amount", object.path("captured_amount").asLong())
                  .put("currency", object.path("currency").asText()));
      case PAYMENT_FAILED ->
          message(
              event,
              "payment.failed",
              resource("payment", object).put("reason", object.at("/failure/message").asText()));
      case TRANSFER_SUCCESS ->
          message(
              event,
              "transfer.success",
              resource("transfer", object)
                  .put("amount", object.path("amount").asLong())
                  .put("currency", object.path("currency").asText()));
      case WEBHOOK_TEST -> message(event, event.type().dotted(), object);
      default -> List.of();
    };
  }

  @Override
  public Map<String, String> sign(
      String eventId, Message message, List<String> secrets, Instant sentAt) {
    return Map.of("X-Surge-Signature", message.hexHmac("HmacSHA512", secrets.get(0)));
  }

  private static ObjectNode resource(String type, JsonNode object) {
    return Json.MAPPER
        .createObjectNode()
        .put("resourceType", type)
        .put("resourceId", object.path("id").asText())
        .put("orderReference", object.path("reference").textValue());
  }

  private static List<Message> message(Event event, String name, JsonNode data) {
    return List.of(
        new Message(
            name,
            Json.write(
                new Body(event.id(), name, event.tenant().value(), event.createdAt(), data))));
  }
}
