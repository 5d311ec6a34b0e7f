package io.tillhouse.launcher.events;

import static io.tillhouse.launcher.node.Polling.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.launcher.demo.Demo;
import io.tillhouse.launcher.demo.SandboxProcess;
import io.tillhouse.launcher.node.CommandFailure;
import io.tillhouse.launcher.node.JsonApi;
import io.tillhouse.launcher.node.Keys;
import io.tillhouse.launcher.node.Node;
import io.tillhouse.launcher.node.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;

/**
 * API clients for the running demo: as its app, as its operator, and for the sandbox's controls of
 * its two providers.
 */
public record DemoClient(JsonApi app, JsonApi operator, JsonApi square, JsonApi paystack) {
  static final String CARD = "'source_id':'cnon:card-nonce-ok'";

  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  public static DemoClient of(Node node) throws IOException {
    String apiKey = Demo.apiKeyIn(node.data()).orElseThrow(DemoClient::noDemo);
    if (Ports.bindError(node.address()).isEmpty()) {
      throw noDemo();
    }
    String control = SandboxProcess.forNode(node).url() + "/control/";
    String merchant =
        Demo.recall(node.data(), "merchant")
            .orElseThrow(DemoClient::noDemo)
            .path("merchant_id")
            .asText();
    String business =
        Demo.recall(node.data(), "business")
            .orElseThrow(DemoClient::noDemo)
            .path("business_id")
            .asText();
    JsonApi api = new JsonApi(node.api());
    return new DemoClient(
        api.withKey(apiKey),
        api.withKey(node.operatorKey()),
        new JsonApi(URI.create(control + "merchants/" + merchant)),
        new JsonApi(URI.create(control + "businesses/" + business)));
  }

  /** The {@code customer} field for someone who has bought nothing yet. */
  static String newCustomer() {
    return "'customer':{'id':'buyer-%1$s','email':'buyer-%1$s@example.com'}".formatted(Keys.hex(4));
  }

  /** Posts as the app. The fields are JSON with single quotes. */
  JsonNode post(String path, String... fields) {
    return app.withHeader("Idempotency-Key", Keys.hex(16)).send("POST", path, json(fields));
  }

  void put(String path, String... fields) {
    app.send("PUT", path, json(fields));
  }

  /** Posts a request that is meant to be declined, and ignores the decline. */
  void postExpectingDecline(String path, String... fields) {
    try {
      post(path, fields);
    } catch (CommandFailure refused) {
      if (!String.valueOf(refused.getMessage()).endsWith("(card_declined)")) {
        throw refused;
      }
    }
  }

  JsonNode atSquare(String path, String... fields) {
    return square.send("POST", path, json(fields));
  }

  JsonNode atPaystack(String path, String... fields) {
    return paystack.send("POST", path, json(fields));
  }

  void requireClock() {
    try {
      operator.get("/test-clock");
    } catch (CommandFailure off) {
      throw new CommandFailure(
          "That takes time, so the demo's clock has to be moved. Start it with TILLHOUSE_TEST_CLOCK=true ./tillhouse dev");
    }
  }

  void advanceClock(String duration) {
    operator.send("POST", "/test-clock", Map.of("advance", duration));
  }

  void await(String path, String status) {
    try {
      if (!within(TIMEOUT, () -> app.get(path).path("status").asText().equals(status))) {
        throw new CommandFailure(path + " did not become " + status + ".");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandFailure("Interrupted.", e);
    }
  }

  private static JsonNode json(String... fields) {
    try {
      return JsonApi.JSON.readTree("{" + String.join(",", fields).replace('\'', '"') + "}");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static CommandFailure noDemo() {
    return new CommandFailure(
        "Start ./tillhouse dev first, with the same TILLHOUSE_DATA and TILLHOUSE_PORT.");
  }
}
