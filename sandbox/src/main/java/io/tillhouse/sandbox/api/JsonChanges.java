package io.tillhouse.sandbox.api;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;

/** Changes to a JSON body: a new value for each JSON Pointer, or null to remove the field. */
record JsonChanges(ObjectNode byPointer) {
  static ObjectNode read(Fields request) {
    Fields changes = request.object("changes").orElseGet(() -> Fields.of(Json.object()));
    for (String pointer : changes.names()) {
      if (!pointer.matches("(/\\w+)*/[A-Za-z_]\\w*")) {
        throw changes.refuse(pointer, "INVALID_VALUE", "Expected a JSON Pointer to a field.");
      }
    }
    return changes.json();
  }

  /** A change inside an object that the body lacks is left out. */
  String applyTo(String body) {
    JsonNode json = Json.parse(body).orElseGet(Json::object);
    byPointer.forEachEntry((pointer, value) -> set(json, JsonPointer.compile(pointer), value));
    return json.toString();
  }

  private static void set(JsonNode json, JsonPointer pointer, JsonNode value) {
    if (json.at(pointer.head()) instanceof ObjectNode parent) {
      String field = pointer.last().getMatchingProperty();
      if (value.isNull()) {
        parent.remove(field);
      } else {
        parent.set(field, value);
      }
    }
  }
}
