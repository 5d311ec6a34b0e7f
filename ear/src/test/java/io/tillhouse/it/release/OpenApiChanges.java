package io.tillhouse.it.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The changes between two OpenAPI documents that would break an app written for the first. Schemas
 * are compared by shape, since their names never appear in a request or a response.
 */
final class OpenApiChanges {
  private static final List<String> UPPER_LIMITS = List.of("maximum", "maxLength", "maxItems");
  private static final List<String> LOWER_LIMITS = List.of("minimum", "minLength", "minItems");

  /** Who writes a value. A new version must not require more from the app, or give it less. */
  private enum Writer {
    APP,
    SERVER
  }

  private final JsonNode released;
  private final JsonNode current;
  private final List<String> breaks = new ArrayList<>();

  private OpenApiChanges(JsonNode released, JsonNode current) {
    this.released = released;
    this.current = current;
  }

  static List<String> breaking(JsonNode released, JsonNode current) {
    var changes = new OpenApiChanges(released, current);
    changes.requireAll("the servers", released.path("servers"), current.path("servers"));
    changes.compareOperations("paths", Writer.APP);
    changes.compareOperations("webhooks", Writer.SERVER);
    return changes.breaks;
  }

  private void compareOperations(String section, Writer caller) {
    eachKept(
        "",
        released.path(section),
        current.path(section),
        (path, item, itemNow) ->
            eachKept(
                path, item, itemNow, (where, was, is) -> compareOperation(where, was, is, caller)));
  }

  private void compareOperation(String where, JsonNode was, JsonNode is, Writer caller) {
    requireAll(where + " keys", was.path("security"), is.path("security"));
    if (is.has("security") && !was.has("security")) {
      breaks.add(where + " now needs a key");
    }
    compareSchemas(where, parametersOf(was), parametersOf(is), caller);
    if (is.at("/requestBody/required").asBoolean()
        && !was.at("/requestBody/required").asBoolean()) {
      breaks.add(where + " now needs a body");
    }
    compareContent(where + " body", was.path("requestBody"), is.path("requestBody"), caller);
    eachKept(
        where,
        was.path("responses"),
        is.path("responses"),
        (status, answer, answerNow) -> {
          requireAll(status + " codes", answer.path("x-codes"), answerNow.path("x-codes"));
          compareContent(status, answer, answerNow, Writer.SERVER);
        });
  }

  /**
   * Turns the parameters into the fields of one object, so that the rules for fields apply to them
   * too.
   */
  private static JsonNode parametersOf(JsonNode operation) {
    ObjectNode all = JsonNodeFactory.instance.objectNode();
    for (JsonNode parameter : operation.path("parameters")) {
      String name = parameter.path("in").asText() + ":" + parameter.path("name").asText();
      all.withObjectProperty("properties").set(name, parameter.path("schema"));
      if (parameter.path("required").asBoolean()) {
        all.withArrayProperty("required").add(name);
      }
    }
    return all;
  }

  private void compareContent(String where, JsonNode was, JsonNode is, Writer writer) {
    eachKept(
        where,
        was.path("content"),
        is.path("content"),
        (at, media, mediaNow) ->
            compareSchemas(at, media.path("schema"), mediaNow.path("schema"), writer));
  }

  /** Each form that the value could take in the release must still fit one of its current forms. */
  private void compareSchemas(String where, JsonNode was, JsonNode is, Writer writer) {
    for (JsonNode form : formsOf(was, released)) {
      breaks.addAll(
          formsOf(is, current).stream()
              .filter(formNow -> formNow.path("type").equals(form.path("type")))
              .map(
                  formNow ->
                      new OpenApiChanges(released, current)
                          .compareForms(where, form, formNow, writer))
              .min(Comparator.comparing(List::size))
              .orElse(List.of(where + " is no longer of type " + form.path("type"))));
    }
  }

  private List<String> compareForms(String where, JsonNode was, JsonNode is, Writer writer) {
    eachKept(
        where,
        was.path("properties"),
        is.path("properties"),
        (field, schema, schemaNow) -> compareSchemas(field, schema, schemaNow, writer));
    for (String part : List.of("items", "additionalProperties")) {
      if (was.has(part)) {
        compareSchemas(where + " " + part, was.path(part), is.path(part), writer);
      }
    }
    if (is.has("enum")) {
      requireAll(where + " values", was.path("enum"), is.path("enum"));
    }
    if (writer == Writer.SERVER) {
      requireAll(where + " always had", was.path("required"), is.path("required"));
    } else {
      compareDemands(where, was, is);
    }
    return breaks;
  }

  private void compareDemands(String where, JsonNode was, JsonNode is) {
    missing(is.path("required"), was.path("required"))
        .forEach(field -> breaks.add(where + " now requires " + field));
    Stream.concat(
            UPPER_LIMITS.stream()
                .filter(limit -> is.path(limit).asLong() < was.path(limit).asLong()),
            LOWER_LIMITS.stream()
                .filter(limit -> is.path(limit).asLong() > was.path(limit).asLong()))
        .filter(limit -> was.has(limit) && is.has(limit))
        .forEach(limit -> breaks.add(where + " has a tighter " + limit));
  }

  /** The schema's alternatives, each of one type, with its references followed and parts merged. */
  private static List<JsonNode> formsOf(JsonNode schema, JsonNode document) {
    if (schema.has("$ref")) {
      return formsOf(document.at(schema.path("$ref").asText().substring(1)), document);
    }
    JsonNode choices = schema.has("oneOf") ? schema.path("oneOf") : schema.path("anyOf");
    if (!choices.isEmpty()) {
      return choices.valueStream().flatMap(choice -> formsOf(choice, document).stream()).toList();
    }
    if (schema.has("allOf")) {
      ObjectNode merged = JsonNodeFactory.instance.objectNode().put("type", "object");
      for (JsonNode part : schema.path("allOf")) {
        JsonNode form = formsOf(part, document).get(0);
        form.path("properties").forEachEntry(merged.withObjectProperty("properties")::set);
        form.path("required").forEach(merged.withArrayProperty("required")::add);
      }
      return List.of(merged);
    }
    return schema.path("type").isArray()
        ? schema
            .path("type")
            .valueStream()
            .map(type -> schema.<ObjectNode>deepCopy().<JsonNode>set("type", type))
            .toList()
        : List.of(schema);
  }

  private interface Comparison {
    void of(String where, JsonNode was, JsonNode is);
  }

  private void eachKept(String where, JsonNode was, JsonNode is, Comparison comparison) {
    was.forEachEntry(
        (name, value) -> {
          String at = (where + " " + name).strip();
          if (is.has(name)) {
            comparison.of(at, value, is.path(name));
          } else {
            breaks.add(at + " is gone");
          }
        });
  }

  private void requireAll(String where, JsonNode was, JsonNode is) {
    missing(was, is).forEach(value -> breaks.add(where + ": " + value + " is gone"));
  }

  private static Stream<JsonNode> missing(JsonNode wanted, JsonNode among) {
    return wanted.valueStream().filter(value -> among.valueStream().noneMatch(value::equals));
  }
}
