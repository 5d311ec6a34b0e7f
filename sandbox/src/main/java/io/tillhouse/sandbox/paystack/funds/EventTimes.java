package io.tillhouse.sandbox.paystack.funds;

import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * Disputes and transfers have {@code createdAt} in API replies, but {@code created_at} in events.
 */
final class EventTimes {
  private EventTimes() {}

  static ObjectNode inSnakeCase(ObjectNode object) {
    ObjectNode data = object.deepCopy();
    data.set("created_at", data.remove("createdAt"));
    data.set("updated_at", data.remove("updatedAt"));
    return data;
  }
}
