package io.tillhouse.it.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.testing.SquareMerchant;
import io.tillhouse.sandbox.testing.SquareSchemas;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test with a tenant and a Square merchant of its own, and a course called tides at $49. */
public abstract class Story extends TenantStory {
  private static final Optional<SquareSchemas> SCHEMAS = SquareSchemas.fromEnvironment();

  protected SquareMerchant square;

  @BeforeEach
  void openForBusiness() {
    square = configure(App.newMerchant(server, "USD"));
    app.connect(square).expect(200);
    app.addCourse("tides", 4900, "USD");
  }

  /** Every story also checks its traffic with the sandbox against Square's schemas. */
  @AfterEach
  void closeTheBooks() {
    square.clearFaults();
    square.discardParked();
    SCHEMAS.ifPresent(schemas -> assertThat(schemas.violations(square)).isEmpty());
    assertThat(log()).doesNotContain(square.accessToken(), square.webhookSignatureKey());
  }

  protected SquareMerchant configure(SquareMerchant merchant) {
    return merchant;
  }

  /** Waits until Square has sent all its webhooks, and Tillhouse has processed them. */
  protected void awaitQuiet() {
    square.awaitWebhooks();
    awaitInbox(app);
  }

  /** Moves Square's clock and ours together. */
  protected void pass(Duration time) {
    square.advanceClock(time);
    app.advanceClock(time.toString());
  }

  /** Posts a body to Square's webhook route, signed with the given merchant's key. */
  protected Answer deliver(SquareMerchant signer, String body) {
    return deliver("/webhooks/square", signer.sign(App.notificationUrl(server), body), body);
  }

  protected Answer deliver(String path, String signature, String body) {
    return new Client(server, null)
        .withHeader("x-square-hmacsha256-signature", signature)
        .send("POST", path, body.getBytes(UTF_8));
  }

  /** Builds the body of a {@code payment.updated} event from this test's merchant. */
  protected String eventAbout(JsonNode payment, String eventId) {
    return """
        {"merchant_id":"%s","type":"payment.updated","event_id":"%s","data":{"type":"payment","id":"x","object":{"payment":%s}}}"""
        .formatted(square.merchantId(), eventId, payment);
  }

  protected static ObjectNode copyOf(JsonNode object) {
    return object.deepCopy();
  }
}
