package io.tillhouse.sandbox.paystack;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.Sandbox;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import io.tillhouse.sandbox.testing.PaystackSchemas;
import io.tillhouse.sandbox.wire.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Provides a sandbox, a plain HTTP client and a new business for each test. Afterwards the traffic
 * is checked against Paystack's schemas.
 */
@Timeout(20)
abstract class PaystackScenario {
  static final Optional<PaystackSchemas> SCHEMAS = PaystackSchemas.fromEnvironment();
  static final String ADA = "ada@example.com";

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  static Sandbox sandbox;
  static Path data;

  PaystackBusiness paystack;
  String key;
  private boolean requestsAreMeantToBeValid = true;

  record Response(int status, JsonNode body) {
    JsonNode data() {
      assertThat(status).as(body.toString()).isEqualTo(200);
      assertThat(body.path("status").asBoolean()).isTrue();
      return body.path("data");
    }

    String text(String field) {
      return data().at("/" + field).asText();
    }

    List<String> each(String field) {
      return data().valueStream().map(item -> item.at("/" + field).asText()).toList();
    }

    /** The status and code of a refusal, as in "400 duplicate_reference". */
    String refusal() {
      assertThat(body.required("status").asBoolean()).as(body.toString()).isFalse();
      return status + " " + body.path("code").asText();
    }
  }

  @BeforeAll
  static void startSandbox(@TempDir Path directory) {
    data = directory;
    sandbox = Sandbox.start(0, data);
  }

  @AfterAll
  static void stopSandbox() {
    sandbox.close();
  }

  @BeforeEach
  void openBusiness() {
    paystack = PaystackBusiness.create(sandbox.url(), List.of("NGN", "GHS", "KES", "ZAR"), null);
    key = paystack.secretKey();
  }

  @AfterEach
  void trafficFitsPaystacksSchemas() {
    SCHEMAS.ifPresent(
        schemas ->
            assertThat(schemas.violations(paystack))
                .filteredOn(
                    violation -> requestsAreMeantToBeValid || !violation.contains(" request: "))
                .isEmpty());
  }

  void expectInvalidRequests() {
    requestsAreMeantToBeValid = false;
  }

  static ObjectNode order(String reference, long amount) {
    return Json.object().put("email", ADA).put("amount", amount).put("reference", reference);
  }

  /** Returns the page's URL. */
  String initialize(ObjectNode order) {
    return post("/transaction/initialize", order).text("authorization_url");
  }

  /** Returns the transaction's id. */
  String sell(String reference, long amount) {
    return id(paystack.pay(initialize(order(reference, amount))));
  }

  Response verify(String reference) {
    return get("/transaction/verify/" + reference);
  }

  Response get(String path) {
    return call(request(path));
  }

  Response post(String path, Object body) {
    return call(
        request(path).POST(HttpRequest.BodyPublishers.ofString(Json.tree(body).toString())));
  }

  List<String> eventNames() {
    return paystack.events().stream().map(event -> event.path("event").asText()).toList();
  }

  JsonNode lastEvent(String name) {
    List<JsonNode> events = paystack.events(name);
    assertThat(events).as(name).isNotEmpty();
    return events.get(events.size() - 1).path("data");
  }

  static String id(JsonNode object) {
    return object.path("id").asText();
  }

  static HttpResponse<String> visit(String url) {
    return send(HttpRequest.newBuilder(URI.create(url)));
  }

  static HttpResponse<String> submit(String url, String form) {
    return send(
        HttpRequest.newBuilder(URI.create(url)).POST(HttpRequest.BodyPublishers.ofString(form)));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(paystack.baseUrl() + path))
        .header("Authorization", "Bearer " + key);
  }

  private static Response call(HttpRequest.Builder request) {
    HttpResponse<String> response = send(request);
    return new Response(response.statusCode(), Json.parse(response.body()).orElseGet(Json::object));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) {
    try {
      return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
