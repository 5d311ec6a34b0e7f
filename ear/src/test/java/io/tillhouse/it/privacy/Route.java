package io.tillhouse.it.privacy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * One operation of the OpenAPI document.
 *
 * @param scheme the key that it needs, or empty
 * @param bodies the schemas of the bodies that it takes, with no references left in them
 */
record Route(
    String method, String path, String scheme, List<String> queries, List<JsonNode> bodies) {
  private static final Pattern PARAMETER = Pattern.compile("\\{([^}]+)}");

  static List<Route> allIn(JsonNode document) {
    List<Route> routes = new ArrayList<>();
    for (Map.Entry<String, JsonNode> path : document.path("paths").properties()) {
      for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
        routes.add(of(method.getKey(), path.getKey(), inlined(method.getValue(), document)));
      }
    }
    return routes;
  }

  boolean isForTenants() {
    return scheme.equals("TenantKey");
  }

  boolean isOpen() {
    return scheme.isEmpty();
  }

  boolean isRead() {
    return method.equals("GET");
  }

  List<String> pathParameters() {
    return PARAMETER.matcher(path).results().map(found -> found.group(1)).toList();
  }

  @Override
  public String toString() {
    return method + " " + path;
  }

  private static Route of(String method, String path, JsonNode operation) {
    JsonNode body = operation.at("/requestBody/content/application~1json/schema");
    return new Route(
        method.toUpperCase(Locale.ROOT),
        path,
        operation.at("/security/0").propertyStream().map(Map.Entry::getKey).findFirst().orElse(""),
        operation
            .path("parameters")
            .valueStream()
            .filter(parameter -> parameter.path("in").asText().equals("query"))
            .map(parameter -> parameter.path("name").asText())
            .toList(),
        body.has("anyOf")
            ? body.path("anyOf").valueStream().toList()
            : body.isMissingNode() ? List.of() : List.of(body));
  }

  private static JsonNode inlined(JsonNode node, JsonNode document) {
    if (node.has("$ref")) {
      return inlined(document.at(node.path("$ref").asText().substring(1)), document);
    }
    JsonNode copy = node.deepCopy();
    if (copy instanceof ObjectNode object) {
      object.remove("responses");
      object.properties().forEach(field -> field.setValue(inlined(field.getValue(), document)));
    } else if (copy instanceof ArrayNode array) {
      for (int i = 0; i < array.size(); i++) {
        array.set(i, inlined(array.get(i), document));
      }
    }
    return copy;
  }
}
