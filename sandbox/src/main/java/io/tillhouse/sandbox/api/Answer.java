package io.tillhouse.sandbox.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.wire.Json;

/** The result of an operation, before any injected fault changes the reply. */
record Answer(int status, ObjectNode body) {
  static Answer ok(ObjectNode body) {
    return new Answer(200, body);
  }

  static Answer ok(String name, Object value) {
    return ok(Json.object(name, value));
  }
}
