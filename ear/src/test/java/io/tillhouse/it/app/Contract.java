package io.tillhouse.it.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import io.tillhouse.it.harness.Server;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks what the server sends against the server's own OpenAPI document. */
public final class Contract {
  private static final JsonSchemaFactory SCHEMAS =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

  private static final AtomicReference<Contract> SHARED = new AtomicReference<>();

  public final JsonNode document;
  private final JsonNode closedComponents;
  private final Map<JsonNode, JsonSchema> compiled = new ConcurrentHashMap<>();
  private final Map<JsonNode, JsonSchema> compiledClosed = new ConcurrentHashMap<>();

  public Contract(Server server) {
    document =
        new Client(server, null)
            .sendUnchecked("GET", "/openapi.json", new byte[0])
            .expect(200)
            .json();
    closedComponents = document.path("components").deepCopy();
    closedComponents
        .path("schemas")
        .valueStream()
        .filter(schema -> schema.has("properties"))
        .forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
  }

  /** Every server of a run has the same document, so it is read once. */
  public static Contract of(Server server) {
    return SHARED.updateAndGet(known -> known == null ? new Contract(server) : known);
  }

  /**
   * Fails unless the document describes the answer. {@link Client} calls this for every request.
   */
  static void check(Server server, String method, String target, Answer answer) {
    List<String> breaches = of(server).breachesBy(method, target, answer);
    if (!breaches.isEmpty()) {
      // A server with an extension describes more than the others.
      breaches = new Contract(server).breachesBy(method, target, answer);
    }
    assertThat(breaches)
        .as("%s %.200s -> %d %.500s", method, target, answer.status(), answer.body())
        .isEmpty();
  }

  /** A field that the document does not name, at any depth, also counts as a breach. */
  public List<String> breachesBy(String method, String target, Answer answer) {
    JsonNode operation = operationAt(method, target);
    if (operation.isMissingNode()) {
      return answer.status() / 100 == 4 ? List.of() : List.of("its route is not listed");
    }
    JsonNode described = operation.at("/responses/" + answer.status());
    if (described.isMissingNode()) {
      return List.of("its status is not listed");
    }
    String type = String.valueOf(answer.header("Content-Type")).replaceFirst(";.*", "");
    JsonNode media =
        described
            .path("content")
            .propertyStream()
            .filter(listed -> listed.getKey().replaceFirst(";.*", "").equals(type))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(null);
    if (media == null) {
      return described.has("content") || !answer.body().isEmpty()
          ? List.of(type + " is not listed")
          : List.of();
    }
    if (!media.path("schema").has("$ref")) {
      return List.of();
    }
    JsonNode body = answer.json();
    if (answer.status() >= 400
        && described.path("x-codes").valueStream().noneMatch(body.path("code")::equals)) {
      return List.of("its error is not listed");
    }
    return validate(
        compiledClosed.computeIfAbsent(
            media.path("schema"), schema -> compile(schema, closedComponents)),
        body);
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
    return validate(
        compiled.computeIfAbsent(schema, key -> compile(key, document.path("components"))), value);
  }

  /** Of the paths that fit, the one with the fewest parameters, as JAX-RS chooses. */
  private JsonNode operationAt(String method, String target) {
    String[] segments = target.replaceFirst("\\?.*", "").split("/");
    return document
        .path("paths")
        .propertyStream()
        .filter(path -> fits(path.getKey().split("/"), segments))
        .min(Comparator.comparingLong(path -> path.getKey().chars().filter(c -> c == '{').count()))
        .map(path -> path.getValue().path(method.toLowerCase(Locale.ROOT)))
        .orElse(MissingNode.getInstance());
  }

  private static boolean fits(String[] template, String[] segments) {
    return template.length == segments.length
        && IntStream.range(0, template.length)
            .allMatch(i -> template[i].startsWith("{") || template[i].equals(segments[i]));
  }

  private static List<String> validate(JsonSchema schema, JsonNode value) {
    return schema.validate(value).stream().map(String::valueOf).toList();
  }

  private static JsonSchema compile(JsonNode schema, JsonNode components) {
    ObjectNode root = schema.deepCopy();
    root.put("unevaluatedProperties", false).set("components", components);
    return SCHEMAS.getSchema(root);
  }
}
