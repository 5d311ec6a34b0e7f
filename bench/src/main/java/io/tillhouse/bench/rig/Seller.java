package io.tillhouse.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tillhouse.bench.measure.Load;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One tenant with its own Square merchant. It calls Tillhouse both as the tenant's app and as
 * Square.
 */
public final class Seller {
  public static final String CHARGE =
      "{\"amount\":4900,\"currency\":\"USD\",\"source_id\":\"cnon:card\"}";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int BUYERS = 250;
  private static final AtomicInteger OPENED = new AtomicInteger();

  private final String location = "L" + OPENED.incrementAndGet();
  private final byte[] signatureKey = ("key-of-" + location).getBytes(UTF_8);
  private final Http provider;
  private final Http app;
  private final String id;
  private int courses;

  /** A webhook, ready to send. */
  public record Webhook(String body, String signature) {}

  Seller(Http operator) {
    JsonNode tenant =
        json(operator.post("/tenants", "{\"name\":\"Tide School\",\"mode\":\"test\"}"));
    id = tenant.path("id").asText();
    provider = new Http(operator.base() + "/webhooks/square");
    app = operator.with("Authorization", "Bearer " + tenant.path("api_key").asText());
    app.send(
        "PUT",
        "/providers/square",
        """
        {"application_id":"sandbox-sq0idb-bench","access_token":"token-of-%1$s","location_id":"%1$s",
        "webhook_signature_key":"key-of-%1$s","environment":"sandbox"}"""
            .formatted(location));
  }

  public static JsonNode json(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String id() {
    return id;
  }

  public Http app() {
    return app;
  }

  public void charge() {
    app.with("Idempotency-Key", UUID.randomUUID().toString()).post("/payments", CHARGE);
  }

  /** Opens checkouts for courses, and returns unsent webhooks that report each checkout as paid. */
  public List<Webhook> openCheckouts(int count, int clients) {
    int firstCourse = courses;
    for (int places = 0; places < count; places += BUYERS) {
      app.send(
          "PUT",
          "/products/course-" + courses++,
          """
          {"kind":"course","title":"Tides","amount":4900,"currency":"USD","published":true,
          "chapters":[{"id":"one","title":"The moon","body":"It pulls."}]}""");
    }
    Webhook[] webhooks = new Webhook[count];
    Load.rateOf(
        count, clients, i -> webhooks[i] = openCheckout(firstCourse + i / BUYERS, i % BUYERS));
    return List.of(webhooks);
  }

  public void report(Webhook webhook) {
    provider.with("x-square-hmacsha256-signature", webhook.signature()).post("", webhook.body());
  }

  /** How many sales the ledger holds. */
  public long sales() {
    return json(app.get("/balance")).at("/data/0/sales").asLong() / SquareStub.AMOUNT;
  }

  /** Counts by reading every page of a list. */
  public long count(String list) {
    long count = 0;
    String cursor = "";
    do {
      JsonNode page = json(app.get(list + "&limit=100" + cursor));
      count += page.path("data").size();
      cursor = page.hasNonNull("next_cursor") ? "&cursor=" + page.path("next_cursor").asText() : "";
    } while (!cursor.isEmpty());
    return count;
  }

  /** Returns the endpoint's id. */
  public String listenAt(Receiver receiver) {
    String endpoint =
        "{\"url\":\"%s/\",\"secret\":\"%s\"}".formatted(receiver.url(), Receiver.SECRET);
    return json(app.post("/webhooks/endpoints", endpoint)).path("id").asText();
  }

  private Webhook openCheckout(int course, int buyer) {
    String checkout =
        """
        {"product_id":"course-%d","customer":{"id":"u%2$d","email":"u%2$d@example.com"}}"""
            .formatted(course, buyer);
    String url = json(app.post("/checkouts", checkout)).path("url").asText();
    String body = SquareStub.paidWebhook(location, url.substring(url.lastIndexOf('/') + 1));
    return new Webhook(body, Hmac.of(signatureKey, provider.base() + body));
  }
}
