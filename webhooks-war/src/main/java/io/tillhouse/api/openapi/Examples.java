package io.tillhouse.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.payments.json.Json;
import java.util.Map;
import java.util.stream.Stream;

/** Gives each operation its examples. {@code examples.json} has one example for each schema. */
final class Examples {
  private final ObjectNode written = OpenApiDocument.resource("examples.json");
  private final JsonNode schemas;

  Examples(JsonNode schemas) {
    this.schemas = schemas;
  }

  /** Adds examples to the operation's request body and to its successful responses. */
  void addTo(ObjectNode operation) {
    Stream.concat(
            Stream.of(operation.path("requestBody")),
            operation
                .path("responses")
                .propertyStream()
                .filter(answer -> answer.getKey().startsWith("2"))
                .map(Map.Entry::getValue))
        .flatMap(part -> part.path("content").valueStream())
        .forEach(
            media -> {
              JsonNode ref = media.path("schema").findPath("$ref");
              String name =
                  ref.isTextual()
                      ? ref.asText().substring(OpenApiDocument.SCHEMAS.length())
                      : operation.path("operationId").asText();
              ((ObjectNode) media).set("example", of(name));
            });
  }

  /**
   * The example of a schema. The file omits null fields and the page that wraps a list, so they are
   * added here.
   */
  JsonNode of(String name) {
    if (name.startsWith("Page")) {
      ObjectNode page = Json.MAPPER.createObjectNode();
      page.putArray("data").add(of(name.substring("Page".length())));
      page.putNull("next_cursor").putArray("warnings");
      return page;
    }
    JsonNode example = written.required(name).deepCopy();
    for (JsonNode field : schemas.path(name).path("required")) {
      if (!example.has(field.asText())) {
        ((ObjectNode) example).putNull(field.asText());
      }
    }
    return example;
  }

  /** The fields in which this event's data differs from the usual example of its object. */
  ObjectNode changesBy(String event) {
    return written.withObjectProperty(event);
  }
}
