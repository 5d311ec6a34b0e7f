package io.tillhouse.payments.provider.square;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SquareTest {
  /** A vector from the tests of Square's SDK (MIT). The URL is only hashed. */
  @Test
  void verifiesSquaresPublishedSignature() {
    byte[] body = "{\"data\":{\"type\":\"webhooks\",\"id\":\">id<\"}}".getBytes(UTF_8);
    String signature = "Cxt7+aTi4rKgcA0bC4g9EHdVtLSDWdqccmL5MvihU4U=";

    assertThat(
            new Square()
                .isSigned(body, signature, "signature-key", "https://webhook.site/webhooks"))
        .isTrue();
    assertThat(
            new Square().isSigned(body, signature, "signature-key", "https://webhook.site/other"))
        .isFalse();
  }

  @Test
  void aTemporaryErrorIsNoDecline() {
    String event =
        """
        {"type":"payment.updated","data":{"object":{"payment":{"id":"p1","status":"FAILED",
        "amount_money":{"amount":100,"currency":"USD"},
        "card_details":{"errors":[{"category":"PAYMENT_METHOD_ERROR","code":"%s"}]}}}}}""";

    assertThat(
            SquareEvent.parse(event.formatted("TEMPORARY_ERROR").getBytes(UTF_8))
                .orElseThrow()
                .fact())
        .isEmpty();
    assertThat(
            SquareEvent.parse(event.formatted("CVV_FAILURE").getBytes(UTF_8)).orElseThrow().fact())
        .isPresent();
  }

  @Test
  void cutsTextWithoutSplittingACharacter() {
    assertThat(SquareRequests.cut("ab🌊c", 5)).contains("ab");
    assertThat(SquareRequests.cut("ab🌊c", 6)).contains("ab🌊");
  }
}
