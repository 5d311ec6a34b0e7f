package io.tillhouse.sandbox.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import io.tillhouse.sandbox.wire.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A provider's OpenAPI description. Amend its tree before the first check. */
final class OpenApiFile {
  private final JsonNode spec;
  private final Map<String, JsonSchema> compiled = new ConcurrentHashMap<>();

  OpenApiFile(Path file) {
    try {
      spec = Json.parse(Files.readString(file)).orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The folder that {@code TILLHOUSE_SPECS} names. */
  static Optional<Path> folder() {
    return Optional.ofNullable(System.getenv("TILLHOUSE_SPECS"))
        .filter(folder -> !folder.isBlank())
        .map(Path::of);
  }

  /**
   * Forbids unknown properties. The published schemas allow any property, which would let a
   * misspelt one through.
   */
  static void tighten(JsonNode schema) {
    if (schema instanceof ObjectNode object && object.has("properties")) {
      object.putIfAbsent("additionalProperties", object.booleanNode(false));
    }
  }

  JsonNode tree() {
    return spec;
  }

  List<String> check(String subject, String reference, JsonNode value) {
    return compiled.computeIfAbsent(reference, this::compile).validate(value).stream()
        .map(violation -> subject + ": " + violation.getMessage())
        .toList();
  }

  private JsonSchema compile(String reference) {
    ObjectNode root = Json.object("components", spec.path("components")).put("$ref", reference);
    // Schemas are not preloaded, because one reference in Square's catalog schemas is broken.
    SchemaValidatorsConfig config =
        SchemaValidatorsConfig.builder()
            .nullableKeywordEnabled(true)
            .preloadJsonSchema(false)
            .locale(Locale.ENGLISH)
            .build();
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(root, config);
  }
}
