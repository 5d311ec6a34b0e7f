package io.tillhouse.sandbox.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.wire.Json;

/** The outcome of an operation, before any fault gets at it. */
record Answer(int status, ObjectNode body) {
  static Answer ok(ObjectNode body) {
    return new Answer(200, body);
  }

  static Answer ok(String name, Object value) {
    return ok(Json.object(name, value));
  }
}
