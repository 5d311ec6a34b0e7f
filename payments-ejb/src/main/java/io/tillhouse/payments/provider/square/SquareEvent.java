package io.tillhouse.payments.provider.square;

import com.fasterxml.jackson.databind.JsonNode;
import com.squareup.square.core.ObjectMappers;
import com.squareup.square.types.Payment;
import io.tillhouse.payments.provider.Fact;
import java.io.IOException;
import java.util.Optional;

/** The body of one of Square's webhooks. */
record SquareEvent(JsonNode root) {
  static Optional<SquareEvent> parse(byte[] body) {
    try {
      return Optional.of(new SquareEvent(ObjectMappers.JSON_MAPPER.readTree(body)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  Optional<String> merchantId() {
    return id(root.path("merchant_id"));
  }

  /** Ids come from the object itself: {@code data.id} is not always the object's. */
  Optional<Fact> fact() {
    return switch (type()) {
      case "payment.created", "payment.updated" ->
          read("payment", Payment.class).flatMap(SquareFacts::payment).map(Fact.class::cast);
      default -> Optional.empty();
    };
  }

  private String type() {
    return id(root.path("type")).orElse("");
  }

  private JsonNode object() {
    return root.path("data").path("object");
  }

  private <T> Optional<T> read(String name, Class<T> type) {
    return Optional.of(object().path(name))
        .filter(JsonNode::isObject)
        .map(node -> ObjectMappers.JSON_MAPPER.convertValue(node, type));
  }

  /** Unverified text goes into queries, so it must look like an id. */
  private static Optional<String> id(JsonNode node) {
    return Optional.ofNullable(node.textValue()).filter(text -> text.matches("[!-~]{1,255}"));
  }
}
