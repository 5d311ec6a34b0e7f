package io.tillhouse.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.squareup.square.SquareClient;
import com.squareup.square.core.ObjectMappers;
import com.squareup.square.core.SquareApiException;
import com.squareup.square.types.CreatePaymentRequest;
import io.tillhouse.sandbox.testing.SquareMerchant;
import io.tillhouse.sandbox.testing.SquareSchemas;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Optional;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Provides a sandbox, the real SDK and a new merchant for each test. Afterwards the traffic is
 * checked against Square's schemas.
 */
@Timeout(20)
abstract class SandboxScenario {
  static final Optional<SquareSchemas> SCHEMAS = SquareSchemas.fromEnvironment();
  private static final HttpClient BROWSER =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  static final OkHttpClient WITHOUT_RETRIES =
      new OkHttpClient.Builder().retryOnConnectionFailure(false).build();

  static Sandbox sandbox;
  static Path data;
  SquareMerchant square;
  SquareClient sdk;
  private boolean requestsAreMeantToBeValid = true;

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
  void openMerchant() {
    sellIn("USD");
  }

  @AfterEach
  void trafficFitsSquaresSchemas() {
    SCHEMAS.ifPresent(
        schemas ->
            assertThat(schemas.violations(square))
                .filteredOn(
                    violation -> requestsAreMeantToBeValid || !violation.contains(" request: "))
                .isEmpty());
  }

  void sellIn(String currency) {
    square = SquareMerchant.create(sandbox.url(), currency, null);
    sdk = client(square.accessToken());
  }

  void expectInvalidRequests() {
    requestsAreMeantToBeValid = false;
  }

  /** Sends CreatePayment and returns the payment. */
  JsonNode pay(CreatePaymentRequest._FinalStage request) {
    return json(sdk.payments().create(request.build())).path("payment");
  }

  static SquareClient client(String token) {
    return SquareClient.builder()
        .url(sandbox.url().toString())
        .token(token)
        .httpClient(WITHOUT_RETRIES)
        .build();
  }

  /** The status and code with which the call is refused, as in "404 NOT_FOUND". */
  static String refusalOf(Runnable call) {
    SquareApiException refusal = catchThrowableOfType(SquareApiException.class, call::run);
    assertThat(refusal).as("the refusal").isNotNull();
    return refusal.statusCode() + " " + refusal.errors().get(0).getCode();
  }

  static JsonNode json(Object sdkObject) {
    return ObjectMappers.JSON_MAPPER.valueToTree(sdkObject);
  }

  static String id(JsonNode object) {
    return object.path("id").asText();
  }

  static HttpResponse<String> visit(String url) throws IOException, InterruptedException {
    return BROWSER.send(
        HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString());
  }

  static HttpResponse<String> post(String url, String body, String... headers)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url)).POST(HttpRequest.BodyPublishers.ofString(body));
    if (headers.length > 0) {
      request.headers(headers);
    }
    return BROWSER.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
