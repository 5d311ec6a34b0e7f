package io.tillhouse.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Set;

/** Describes the {@code ETag} of objects that can be edited, and the headers that check it. */
final class ConditionalRequests {
  static final String IF_MATCH = "If-Match";

  /** Whatever changes something at these paths takes the headers. */
  private static final String EDITED =
      "/(products|tax-rates|counters|webhooks/endpoints)/\\{id}(/close|/adjustments|/rotate-secret)?"
          + "|/coupons/\\{code}|/providers/\\{type}|/settings|/business/config";

  private static final Set<String> TAGGED =
      Set.of(
          "ProductView",
          "CustomerSummary",
          "CouponView",
          "TaxRateView",
          "CounterView",
          "EndpointView",
          "ProviderView",
          "SettingsView",
          "BusinessConfig",
          "BusinessUrl");

  private ConditionalRequests() {}

  static void addTo(ObjectNode operation, String method, String path) {
    boolean savesCustomer = method.equals("put") && path.equals("/customers/{id}");
    if (savesCustomer || (!method.equals("get") && path.matches(EDITED))) {
      addHeader(operation, IF_MATCH, "Act only if the object's ETag is among these, or for *.");
      addHeader(operation, "If-None-Match", "With *, act only if there is no such object yet.");
    }
    for (Map.Entry<String, JsonNode> answer : operation.path("responses").properties()) {
      String schema = answer.getValue().at("/content/application~1json/schema/$ref").asText();
      if (TAGGED.contains(schema.replace(OpenApiDocument.SCHEMAS, ""))) {
        describe(
            answer.getValue().withObject("/headers/ETag"),
            "Changes when a field that can be edited does. Send it back as If-Match.");
      }
    }
  }

  private static void addHeader(ObjectNode operation, String name, String description) {
    describe(
        operation.withArrayProperty("parameters").addObject().put("name", name).put("in", "header"),
        description);
  }

  private static void describe(ObjectNode header, String description) {
    header.put("description", description).putObject("schema").put("type", "string");
  }
}
