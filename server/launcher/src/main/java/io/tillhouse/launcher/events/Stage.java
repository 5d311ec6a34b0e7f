package io.tillhouse.launcher.events;

import static io.tillhouse.launcher.node.Patience.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.launcher.demo.Demo;
import io.tillhouse.launcher.demo.SandboxProcess;
import io.tillhouse.launcher.node.Failure;
import io.tillhouse.launcher.node.JsonApi;
import io.tillhouse.launcher.node.Keys;
import io.tillhouse.launcher.node.Node;
import io.tillhouse.launcher.node.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;

/** The running demo, as its app, its operator and its two providers can act on it. */
public record Stage(JsonApi app, JsonApi operator, JsonApi square, JsonApi paystack) {
  static final String CARD = "'source_id':'cnon:card-nonce-ok'";

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  public static Stage of(Node node) throws IOException {
    String apiKey = Demo.apiKeyIn(node.data()).orElseThrow(Stage::noDemo);
    if (Ports.obstacle(node.address()).isEmpty()) {
      throw noDemo();
    }
    String control = SandboxProcess.beside(node).url() + "/control/";
    String merchant =
        Demo.recall(node.data(), "merchant")
            .orElseThrow(Stage::noDemo)
            .path("merchant_id")
            .asText();
    String business =
        Demo.recall(node.data(), "business")
            .orElseThrow(Stage::noDemo)
            .path("business_id")
            .asText();
    JsonApi api = new JsonApi(node.api());
    return new Stage(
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
  JsonNode ask(String path, String... fields) {
    return app.withHeader("Idempotency-Key", Keys.hex(16)).send("POST", path, json(fields));
  }

  /** For a request whose very point is to be declined. */
  void askInVain(String path, String... fields) {
    try {
      ask(path, fields);
    } catch (Failure refused) {
      if (!String.valueOf(refused.getMessage()).contains("\"card_declined\"")) {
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
    } catch (Failure off) {
      throw new Failure(
          "That takes time, so the demo's clock has to be moved. Start it with TILLHOUSE_TEST_CLOCK=true ./tillhouse dev");
    }
  }

  void advanceClock(String duration) {
    operator.send("POST", "/test-clock", Map.of("advance", duration));
  }

  void await(String path, String status) {
    try {
      if (!within(PATIENCE, () -> app.get(path).path("status").asText().equals(status))) {
        throw new Failure(path + " did not become " + status + ".");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure("Interrupted.", e);
    }
  }

  private static JsonNode json(String... fields) {
    try {
      return JsonApi.JSON.readTree("{" + String.join(",", fields).replace('\'', '"') + "}");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Failure noDemo() {
    return new Failure(
        "Start ./tillhouse dev first, with the same TILLHOUSE_DATA and TILLHOUSE_PORT.");
  }
}
