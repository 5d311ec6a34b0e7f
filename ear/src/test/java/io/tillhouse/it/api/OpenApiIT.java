package io.tillhouse.it.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Contract;
import io.tillhouse.it.app.Story;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Checks the OpenAPI document itself. {@code Client} checks every answer against the document, and
 * {@code TenantStory} every event.
 */
class OpenApiIT extends Story {
  private final Contract contract = new Contract(server);

  @Test
  void everyOperationHasASummaryItsErrorsAndExamplesThatFit() {
    List<JsonNode> operations =
        contract.document.path("paths").valueStream().flatMap(JsonNode::valueStream).toList();

    assertThat(operations)
        .hasSizeGreaterThan(100)
        .allSatisfy(
            operation -> {
              assertThat(operation.path("summary").asText()).isNotBlank();
              assertThat(operation.findValues("x-codes")).isNotEmpty();
              List<JsonNode> bodies =
                  Stream.of("/requestBody", "/responses/200", "/responses/201", "/responses/202")
                      .flatMap(part -> operation.at(part + "/content").valueStream())
                      .toList();
              assertThat(bodies).isNotEmpty().allMatch(body -> body.has("example"));
              bodies.stream()
                  .filter(body -> body.path("example").isObject())
                  .forEach(
                      body ->
                          assertThat(contract.breaches(body.path("schema"), body.path("example")))
                              .isEmpty());
            });
  }

  @Test
  void everyEventIsDescribedWithAnExampleThatFits() {
    JsonNode events = contract.document.path("webhooks");

    assertThat(events.propertyStream().map(Map.Entry::getKey))
        .containsExactlyElementsOf(
            contract
                .document
                .at("/components/schemas/EventType/enum")
                .valueStream()
                .map(JsonNode::asText)
                .toList());
    assertThat(events.findValues("example"))
        .hasSize(events.size())
        .allSatisfy(example -> assertThat(contract.breachesByEvent(example)).isEmpty());
  }

  @Test
  void aPaymentThatDiffersFromItsSchemaIsNoticed() {
    ObjectNode event =
        contract
            .document
            .path("webhooks")
            .path("payment.completed")
            .findValue("example")
            .deepCopy();
    event.withObjectProperty("data").putNull("amount").put("colour", "red").remove("card");

    assertThat(String.join(" ", contract.breachesByEvent(event)))
        .contains("amount", "colour", "card");
  }

  @Test
  void anAnswerThatTheDocumentDoesNotDescribeIsNoticed() {
    app.charge(100, square.cardToken());
    Answer list = app.get("/payments");
    Answer missing = app.get("/payments/none");

    assertThat(contract.breachesBy("GET", "/payments?limit=1", list)).isEmpty();
    assertThat(
            contract.breachesBy(
                "GET",
                "/payments",
                new Answer(200, list.body().replace("\"last4\"", "\"colour\""), list.headers())))
        .anyMatch(breach -> breach.contains("colour"));
    assertThat(
            contract.breachesBy("GET", "/payments", new Answer(201, list.body(), list.headers())))
        .containsExactly("its status is not listed");
    assertThat(contract.breachesBy("GET", "/receipts", list))
        .containsExactly("its route is not listed");
    assertThat(
            contract.breachesBy(
                "GET",
                "/payments/none",
                new Answer(
                    404,
                    missing.body().replace("not_found", "product_not_found"),
                    missing.headers())))
        .containsExactly("its error is not listed");
  }
}
