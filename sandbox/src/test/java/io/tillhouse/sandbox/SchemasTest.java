package io.tillhouse.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.sandbox.testing.SquareSchemas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SchemasTest extends SandboxScenario {
  private SquareSchemas schemas;

  @BeforeEach
  void needsSquaresDescription() {
    assumeTrue(SCHEMAS.isPresent(), "TILLHOUSE_SPECS is not set");
    schemas = SCHEMAS.orElseThrow();
  }

  @Test
  void catchesABadRequest() throws Exception {
    expectInvalidRequests();
    String body = "{\"source_id\":\"x\",\"amount_money\":{\"amount\":10.5,\"curency\":\"USD\"}}";

    post(sandbox.url() + "/v2/payments", body, "Authorization", "Bearer " + square.accessToken());

    assertThat(String.join("\n", schemas.violations(sandbox.url())))
        .contains("idempotency_key", "/amount_money/amount", "curency");
  }

  @Test
  void catchesABadEvent() {
    square.ringUpTillSale(100);
    JsonNode event = square.events("payment.created").get(0);

    event.withObject("/data/object/payment").put("colour", "red");

    assertThat(schemas.violationsInEvent(event)).singleElement().asString().contains("colour");
  }
}
