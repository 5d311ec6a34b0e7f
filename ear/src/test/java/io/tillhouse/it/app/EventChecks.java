package io.tillhouse.it.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What holds for the events of every story. */
final class EventChecks {
  /** What an event adds to the fields of its object. */
  private static final List<String> BESIDE = List.of("refund", "dispute", "installment", "sale");

  private EventChecks() {}

  /**
   * Each of the newest events fits the document, and an object that changes gets a higher version.
   */
  static void assertDescribedAndVersioned(App app) {
    Contract contract = Contract.of(app.server());
    Map<String, JsonNode> later = new HashMap<>();
    for (JsonNode listed : app.get("/webhooks/events").json().path("data")) {
      ObjectNode event = listed.<ObjectNode>deepCopy().without("object_id");
      assertThat(contract.breachesByEvent(event)).as("%s", event).isEmpty();
      ObjectNode object = event.withObjectProperty("data").without(BESIDE);
      if (event.path("type").asText().startsWith("payment_plan.")) {
        object.remove("provider_payment_id");
      }
      JsonNode next = later.put(object.path("id").asText(), object);
      if (next != null && !next.equals(object)) {
        assertThat(object.required("version").asLong())
            .as("%s before %s", object, next)
            .isLessThan(next.required("version").asLong());
      }
    }
  }
}
