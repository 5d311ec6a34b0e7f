package io.tillhouse.it.privacy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import io.tillhouse.it.app.Answer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Generates wrong values for a schema: values just past each limit, and a seeded choice of other
 * types and of awkward texts and numbers. No value is a network address, and a value for a URL
 * field cannot be parsed as a URL.
 */
final class Mutations {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "a\0b",
          "line\r\nbreak",
          "🌊é\u202e",
          "x".repeat(3000),
          "' or 1=1 --",
          "%s${a}#{1}{0}\\",
          "-1",
          "99999999999999999999",
          "0000-01-01",
          "9999-12-31T23:59:59-18:00",
          "PT-1S",
          "P999999999999D");
  private static final List<JsonNode> NUMBERS =
      parsed("0", "-1", "2147483648", "9223372036854775807", "-9223372036854775808", "1e400");
  private static final List<JsonNode> SHAPES =
      parsed(
          "true", "7", "1.5", "\"a text\"", "[]", "[null]", "[[1]]", "{}", "{\"a\":{\"b\":null}}");

  /**
   * One wrong value.
   *
   * @param forbidden whether the schema rules it out, so that it must be refused
   */
  record Wrong(JsonNode value, boolean forbidden) {}

  private final Random random;
  private final int picks;
  private final Bodies bodies;

  Mutations(long seed, int picks, Bodies bodies) {
    this.random = new Random(seed);
    this.picks = picks;
    this.bodies = bodies;
  }

  /** Wrong values for a path parameter or a query parameter. */
  List<String> texts(String name) {
    return pick(TEXTS).stream().map(text -> Bodies.isUrl(name) ? unparsable(text) : text).toList();
  }

  /** Returns values that are wrong as a whole, and values that are wrong in one of their parts. */
  List<Wrong> of(String field, JsonNode schema) {
    String type = schema.path("type").asText();
    List<Wrong> wrongs = new ArrayList<>(List.of(new Wrong(JSON.nullNode(), false)));
    pick(SHAPES.stream().filter(shape -> !type.equals(typeOf(shape))).toList())
        .forEach(shape -> wrongs.add(new Wrong(shape, !type.isEmpty())));
    pastLimits(field, schema).forEach(value -> wrongs.add(new Wrong(value, true)));
    if (type.equals("string") || type.isEmpty()) {
      texts(field).forEach(text -> wrongs.add(new Wrong(new TextNode(text), false)));
    }
    if (type.equals("integer") || type.isEmpty()) {
      pick(NUMBERS).forEach(number -> wrongs.add(new Wrong(number, false)));
    }
    if (schema.has("items")) {
      of(field, schema.path("items"))
          .forEach(
              item -> wrongs.add(new Wrong(JSON.arrayNode().add(item.value()), item.forbidden())));
    }
    Map<String, JsonNode> parts = new LinkedHashMap<>();
    schema
        .path("properties")
        .properties()
        .forEach(part -> parts.put(part.getKey(), part.getValue()));
    if (schema.path("additionalProperties").isObject()) {
      parts.put("key", schema.path("additionalProperties"));
    }
    parts.forEach(
        (name, part) ->
            of(name, part)
                .forEach(
                    wrong ->
                        wrongs.add(
                            new Wrong(
                                bodies.with(schema, name, wrong.value()), wrong.forbidden()))));
    return wrongs;
  }

  private List<JsonNode> pastLimits(String field, JsonNode schema) {
    List<JsonNode> values = new ArrayList<>();
    if (schema.has("maxLength")) {
      values.add(new TextNode(" " + "x".repeat(schema.path("maxLength").asInt())));
    }
    if (schema.has("maximum")) {
      values.add(JSON.numberNode(schema.path("maximum").asLong() + 1));
    }
    if (schema.has("minimum")) {
      values.add(JSON.numberNode(schema.path("minimum").asLong() - 1));
    }
    if (schema.has("enum")) {
      values.add(new TextNode("none of them"));
    }
    if (schema.has("maxItems")) {
      values.add(
          JSON.arrayNode()
              .addAll(
                  Stream.generate(() -> bodies.valueOf(field, schema.path("items")))
                      .limit(schema.path("maxItems").asLong() + 1)
                      .toList()));
    }
    return values;
  }

  private <T> List<T> pick(List<T> pool) {
    List<T> shuffled = new ArrayList<>(pool);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, Math.min(picks, shuffled.size()));
  }

  private static String unparsable(String text) {
    return "% " + text;
  }

  private static String typeOf(JsonNode value) {
    return value.isIntegralNumber()
        ? "integer"
        : value.getNodeType().name().toLowerCase(Locale.ROOT);
  }

  private static List<JsonNode> parsed(String... values) {
    return Stream.of(values).map(Answer::parse).toList();
  }
}
