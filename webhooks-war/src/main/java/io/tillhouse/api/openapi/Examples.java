package io.tillhouse.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.payments.json.Json;
import java.util.Map;
import java.util.stream.Stream;

/** One example of each schema, from {@code examples.json}, for every operation that uses it. */
final class Examples {
  private final ObjectNode written = OpenApiDocument.resource("examples.json");
  private final JsonNode schemas;

  Examples(JsonNode schemas) {
    this.schemas = schemas;
  }

  /** To its body and to its successful answers. */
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

  /** The file leaves out the fields that are null, and the pages that lists come in. */
  JsonNode of(String name) {
    if (name.startsWith("Page")) {
      ObjectNode page = Json.MAPPER.createObjectNode();
      page.putArray("data").add(of(name.substring("Page".length())));
      return page.putNull("next_cursor");
    }
    JsonNode example = written.required(name).deepCopy();
    for (JsonNode field : schemas.path(name).path("required")) {
      if (!example.has(field.asText())) {
        ((ObjectNode) example).putNull(field.asText());
      }
    }
    return example;
  }

  /** How the data of this event differs from its object's usual example. */
  ObjectNode changesBy(String event) {
    return written.withObjectProperty(event);
  }
}
