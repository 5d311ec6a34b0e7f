package io.tillhouse.it.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import io.tillhouse.it.harness.Server;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Checks what the server sends against the server's own OpenAPI document. */
public final class Contract {
  private static final JsonSchemaFactory SCHEMAS =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

  public final JsonNode document;
  private final Map<JsonNode, JsonSchema> compiled = new ConcurrentHashMap<>();

  public Contract(Server server) {
    document = new Client(server, null).get("/openapi.json").expect(200).json();
  }

  /** {@code path} is the template as the document writes it, such as {@code /payments/{id}}. */
  public List<String> breachesBy(String method, String path, Answer answer) {
    JsonNode described =
        document
            .path("paths")
            .path(path)
            .path(method.toLowerCase(Locale.ROOT))
            .at("/responses/" + answer.status());
    if (answer.status() >= 400) {
      boolean listed =
          described
              .path("x-codes")
              .valueStream()
              .anyMatch(code -> answer.body().contains(code.toString()));
      return listed ? List.of() : List.of("its error is not listed");
    }
    JsonNode schema = described.at("/content/application~1json/schema");
    if (schema.has("$ref")) {
      return breaches(schema, answer.json());
    }
    return described.isMissingNode() ? List.of("its status is not listed") : List.of();
  }

  public List<String> breachesByEvent(JsonNode event) {
    JsonNode schema =
        document
            .path("webhooks")
            .required(event.path("type").asText())
            .at("/post/requestBody/content/application~1json/schema");
    return Stream.concat(
            breaches(schema, event).stream(),
            breaches(schema.at("/properties/data"), event.path("data")).stream())
        .toList();
  }

  /** A top-level field that the schema does not name also counts as a breach. */
  public List<String> breaches(JsonNode schema, JsonNode value) {
    return compiled.computeIfAbsent(schema, this::compile).validate(value).stream()
        .map(String::valueOf)
        .toList();
  }

  private JsonSchema compile(JsonNode schema) {
    ObjectNode root = schema.deepCopy();
    root.put("unevaluatedProperties", false).set("components", document.path("components"));
    return SCHEMAS.getSchema(root);
  }
}
