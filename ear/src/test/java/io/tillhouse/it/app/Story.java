package io.tillhouse.it.app;

import static io.tillhouse.it.app.Timing.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.it.harness.Deployed;
import io.tillhouse.it.harness.DeployedServer;
import io.tillhouse.sandbox.testing.SquareMerchant;
import io.tillhouse.sandbox.testing.SquareSchemas;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test with a tenant and a Square merchant of its own, and a course called tides at $49. */
@Deployed
public abstract class Story {
  private static final Optional<SquareSchemas> SCHEMAS = SquareSchemas.fromEnvironment();

  protected final DeployedServer server = DeployedServer.get();
  protected SquareMerchant square;
  protected App app;
  protected Receiver receiver;

  private int logStart;

  @BeforeEach
  void openForBusiness() {
    logStart = server.log().length();
    square = configure(App.newMerchant(server, "USD"));
    app = App.sellingThrough(server, square);
    app.addCourse("tides", 4900, "USD");
    receiver = new Receiver();
  }

  /**
   * Every story also checks the wire against Square's schemas, and the log for errors and secrets.
   */
  @AfterEach
  void closeTheBooks() {
    square.clearFaults();
    square.discardParked();
    receiver.close();
    server.sql("update endpoint set status = 'DISABLED' where tenant_id = ?", app.tenantId());
    server.sql(
        "update provider_account set due_at = null, owed_since = null where tenant_id = ?",
        app.tenantId());
    server.sql(
        "update payment_plan set due_at = null, owed_since = null where tenant_id = ?",
        app.tenantId());
    SCHEMAS.ifPresent(schemas -> assertThat(schemas.violations(square)).isEmpty());
    assertThat(log())
        .doesNotContain(
            " ERROR ",
            square.accessToken(),
            square.webhookSignatureKey(),
            "cnon:",
            "bnon:",
            "ccof:");
  }

  protected SquareMerchant configure(SquareMerchant merchant) {
    return merchant;
  }

  /** What the server has logged during this test. */
  protected String log() {
    return server.log().substring(logStart);
  }

  /** Waits until Square has nothing more to say, and we have processed all of it. */
  protected void awaitQuiet() {
    square.awaitWebhooks();
    awaitInbox(app);
  }

  protected void awaitInbox(App of) {
    eventually(
        () ->
            assertThat(
                    server.sql(
                        "select id from inbox_event where tenant_id = ? and due_at is not null",
                        of.tenantId()))
                .isEmpty());
  }

  /** Moves Square's clock and ours together. */
  protected void pass(Duration time) {
    square.advanceClock(time);
    app.advanceClock(time.toString());
  }

  protected List<String> audit() {
    JsonNode report =
        Client.operatorOf(server).get("/audit?tenant_id=" + app.tenantId()).expect(200).json();
    return report.path("differences").findValuesAsText("detail");
  }

  /** Posts a body to the webhook route, signed as the merchant's events are. */
  protected Answer deliver(SquareMerchant signer, String body) {
    return deliver("/webhooks/square", signer.sign(App.notificationUrl(server), body), body);
  }

  protected Answer deliver(String path, String signature, String body) {
    return new Client(server, null)
        .withHeader("x-square-hmacsha256-signature", signature)
        .send("POST", path, body.getBytes(UTF_8));
  }

  /** An event of this merchant's about a payment. */
  protected String eventAbout(JsonNode payment, String eventId) {
    return """
        {"merchant_id":"%s","type":"payment.updated","event_id":"%s","data":{"type":"payment","id":"x","object":{"payment":%s}}}"""
        .formatted(square.merchantId(), eventId, payment);
  }

  protected static ObjectNode copyOf(JsonNode object) {
    return object.deepCopy();
  }
}
