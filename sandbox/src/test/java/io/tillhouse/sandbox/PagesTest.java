package io.tillhouse.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.wire.Json;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest extends SandboxScenario {
  @Test
  void theReceiverShowsWhatCameAsText() throws Exception {
    String receiver = sandbox.url() + "/receiver";

    assertThat(post(receiver, "<script>1</script>", "Webhook-Id", "msg_1").statusCode())
        .isEqualTo(200);

    assertThat(visit(receiver).body())
        .contains("webhook-id: msg_1", "&lt;script&gt;1")
        .doesNotContain("<script>");
  }

  @Test
  void theControlPageShowsAMerchantsPayments() throws Exception {
    square.ringUpTillSale(1234);

    assertThat(visit(sandbox.url() + "/?merchant=" + square.merchantId()).body())
        .contains("$12.34", ">Refund<", ">Dispute<");
  }

  @Test
  void anotherSiteCannotUseTheControlApi() throws Exception {
    assertThat(
            post(sandbox.url() + "/control/merchants", "{}", "Origin", "http://other.test")
                .statusCode())
        .isEqualTo(403);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "{",
        "{\"currency\":\"XXX\"}",
        "{\"switches\":{\"NO_SUCH\":true}}",
        "{\"notification_url\":\"here\"}"
      })
  void aBadControlRequestIsRefused(String body) throws Exception {
    assertThat(post(sandbox.url() + "/control/merchants", body).statusCode()).isEqualTo(400);
  }

  @Test
  void theCardFormGivesTokensThatActLikeTheCardTyped() throws Exception {
    String good = tokenize("4111 1111 1111 1111").path("token").asText();
    String bad = tokenize("4000 0000 0000 0002").path("token").asText();

    assertThat(pay(Requests.payment(good, 100)).path("status").asText()).isEqualTo("COMPLETED");
    assertThat(refusalOf(() -> pay(Requests.payment(bad, 100)))).isEqualTo("400 GENERIC_DECLINE");
    assertThat(tokenize("4111").path("status").asText()).isEqualTo("Invalid");
  }

  private JsonNode tokenize(String number) throws Exception {
    ObjectNode request =
        Json.object("card", Map.of("number", number, "expiry", "12/35", "cvv", "111"))
            .put("application_id", square.applicationId())
            .put("location_id", square.locationId());
    return Json.parse(post(sandbox.url() + "/v1/tokens", request.toString()).body()).orElseThrow();
  }
}
