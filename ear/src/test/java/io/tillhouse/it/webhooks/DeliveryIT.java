package io.tillhouse.it.webhooks;

import static io.tillhouse.it.app.Timing.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.it.harness.RunsAlone;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Retries, pauses, the log, and giving up. */
class DeliveryIT extends Story {
  private static final String ENDPOINTS = "/webhooks/endpoints/";

  private String addEndpoint(Receiver at, String fields) {
    return app.post("/webhooks/endpoints", "{'url':'%s'," + fields + "}", at.url())
        .expect(201)
        .id();
  }

  private void makeAnEvent() {
    app.charge(100, square.cardToken()).expect(201);
  }

  /** Waits until {@code count} attempts have an outcome, and returns the delivery. */
  private Answer awaitAttempts(int count) {
    eventually(
        () ->
            assertThat(app.only("/webhooks/deliveries").json().path("attempts"))
                .hasSize(count)
                .noneMatch(attempt -> attempt.path("latency_ms").isNull()));
    return app.only("/webhooks/deliveries");
  }

  private static Duration waitAfter(Answer delivery, int attempt) {
    Instant failed =
        Instant.parse(delivery.text("attempts/" + (attempt - 1) + "/attempted_at"))
            .plusMillis(delivery.number("attempts/" + (attempt - 1) + "/latency_ms"));
    return Duration.between(failed, Instant.parse(delivery.text("next_attempt_at")));
  }

  @Test
  @RunsAlone
  void axraIsTriedFiveTimesThenFailsAndCanBeReplayed() {
    addEndpoint(receiver, "'format':'axra'");
    receiver.answerNext(500, 500, 500, 500, 500);
    makeAnEvent();

    for (int attempt = 1; attempt <= 4; attempt++) {
      Duration wait = Duration.ofSeconds(30L * attempt);
      assertThat(waitAfter(awaitAttempts(attempt), attempt)).isBetween(wait, wait.plusSeconds(2));
      app.advanceClock(wait.toString());
    }

    Answer failed = awaitAttempts(5);
    assertThat(failed.text("status")).isEqualTo("failed");
    assertThat(failed.text("next_attempt_at")).isNull();
    assertThat(app.each("/webhooks/failed-attempts", "attempt"))
        .containsExactly("5", "4", "3", "2", "1");
    app.post("/webhooks/events/" + failed.text("event_id") + "/replay").expect(200);
    eventually(
        () ->
            assertThat(app.each("/webhooks/deliveries", "status"))
                .containsExactly("delivered", "failed"));
    assertThat(receiver.all())
        .hasSize(6)
        .extracting(request -> request.header("X-Tillhouse-Event-Id") + request.body())
        .containsOnly(failed.text("event_id") + receiver.all().get(0).body());
  }

  @ParameterizedTest
  @CsvSource({"429, 600, PT10M", "503, 0, PT1M", "503, 99999999999, PT6H"})
  void retryAfterIsHeededWithinTheCap(int status, String header, Duration wait) {
    addEndpoint(receiver, "'retry_schedule':[60]");
    receiver.behave(
        exchange -> {
          exchange.getResponseHeaders().set("Retry-After", header);
          exchange.sendResponseHeaders(status, -1);
        });

    makeAnEvent();

    assertThat(waitAfter(awaitAttempts(1), 1)).isBetween(wait, wait.plusSeconds(2));
    assertThat(receiver.all()).hasSize(1);
  }

  @Test
  void aRedirectIsAFailureAndTheLogKeepsTheStartOfTheReply() {
    addEndpoint(receiver, "'retry_schedule':[]");
    receiver.behave(
        exchange -> {
          exchange.getResponseHeaders().set("Location", receiver.url() + "/moved");
          exchange.sendResponseHeaders(307, 0);
          exchange.getResponseBody().write(("\0" + "x".repeat(10_000)).getBytes(UTF_8));
        });

    makeAnEvent();

    Answer delivery = awaitAttempts(1);
    assertThat(delivery.text("status")).isEqualTo("failed");
    assertThat(delivery.text("attempts/0/error")).contains("307", "not followed");
    assertThat(delivery.text("attempts/0/response_body")).hasSize(4096).endsWith("xxx");
    assertThat(receiver.all()).hasSize(1);
  }

  @Test
  @RunsAlone
  void filtersChooseAndAPauseLosesNothing() {
    String id = addEndpoint(receiver, "'events':['purchase.*','payment.failed']");
    assertThat(app.patch(ENDPOINTS + id, "{'status':'paused'}").expect(200).text("events/1"))
        .isEqualTo("payment.failed");
    app.buy("tides", "u1", square.cardToken()).expect(201);
    app.charge(100, "cnon:card-nonce-declined").expect(402);
    app.advanceClock("P100D");
    eventually(
        () ->
            assertThat(app.events())
                .as("the rest is pruned")
                .containsExactly("purchase.granted", "payment.failed"));
    assertThat(receiver.all()).isEmpty();

    app.patch(ENDPOINTS + id, "{'status':'active'}").expect(200);

    assertThat(receiver.awaitCount(2))
        .extracting(request -> request.json().path("type").asText())
        .containsExactlyInAnyOrder("purchase.granted", "payment.failed");
  }

  @Test
  @RunsAlone
  void deletingAnEndpointClosesItsDeliveriesAndSparesTheOthers() {
    try (var other = new Receiver()) {
      String doomed = addEndpoint(receiver, "'retry_schedule':[600]");
      addEndpoint(other, "'retry_schedule':[600]");
      receiver.answerNext(500);
      other.answerNext(500);
      makeAnEvent();
      eventually(() -> assertThat(app.list("/webhooks/failed-attempts")).hasSize(2));

      app.delete(ENDPOINTS + doomed).expect(200);
      app.advanceClock("PT11M");

      eventually(
          () ->
              assertThat(app.each("/webhooks/deliveries", "status"))
                  .containsExactlyInAnyOrder("failed", "delivered"));
      assertThat(receiver.all()).hasSize(1);
      app.get(ENDPOINTS + doomed).expectProblem(404, "not_found");
    }
  }

  @Test
  void goneDisablesTheEndpointAndRecoveryBringsWhatItMissed() {
    try (var watcher = new Receiver()) {
      addEndpoint(watcher, "'events':['endpoint.disabled']");
      String id = addEndpoint(receiver, "'events':['payment.*']");
      receiver.answerNext(200, 410);
      makeAnEvent();
      receiver.awaitCount(1);
      makeAnEvent();
      assertThat(app.awaitAttention("endpoint_disabled").text("object_id")).isEqualTo(id);
      assertThat(watcher.awaitOne("endpoint.disabled").json().at("/data/status").asText())
          .isEqualTo("disabled");
      makeAnEvent();
      Supplier<Answer> recover =
          () -> app.post(ENDPOINTS + id + "/recover", "{'since':'2020-01-01'}");
      recover.get().expectProblem(409, "invalid_state");

      app.patch(ENDPOINTS + id, "{'status':'active'}").expect(200);

      assertThat(app.post(ENDPOINTS + id + "/recover", "{'since':'9000-01-01'}").number("queued"))
          .isZero();
      assertThat(List.of(recover.get().number("queued"), recover.get().number("queued")))
          .containsExactly(2L, 0L);
      assertThat(
              receiver.awaitCount(4).stream()
                  .map(request -> request.header("webhook-id"))
                  .distinct())
          .containsExactlyInAnyOrderElementsOf(app.each("/webhooks/events?type=payment.*", "id"));
      assertThat(app.list("/attention")).isEmpty();
    }
  }

  @Test
  @RunsAlone
  void fiveDaysOfNothingButFailureDisableIt() {
    String endpoint =
        ENDPOINTS + addEndpoint(receiver, "'retry_schedule':[],'events':['payment.*']");
    receiver.answerNext(500, 200, 500, 500, 500);
    List<String> statuses = new ArrayList<>();

    for (String gap : List.of("PT0S", "P4D", "P4D", "P4DT23H", "PT2H")) {
      app.advanceClock(gap);
      makeAnEvent();
      eventually(() -> assertThat(app.list("/webhooks/deliveries?status=pending")).isEmpty());
      statuses.add(app.get(endpoint).text("status"));
    }

    assertThat(statuses).containsExactly("active", "active", "active", "active", "disabled");
    app.awaitAttention("endpoint_disabled");
  }

  @Test
  @RunsAlone
  @AlsoOnH2
  void oldLogsArePrunedAndPaymentsNever() {
    app.listenAt(receiver);
    Supplier<Answer> charge =
        () ->
            app.underKey("k")
                .post(
                    "/payments",
                    "{'amount':100,'currency':'USD','source_id':'cnon:card-nonce-ok'}");
    String payment = charge.get().id();
    awaitAttempts(1);
    awaitQuiet();
    IntSupplier inbox =
        () -> server.sql("select id from inbox_event where tenant_id = ?", app.tenantId()).size();

    app.advanceClock("P29D");
    assertThat(charge.get().id()).isEqualTo(payment);
    assertThat(inbox.getAsInt()).isPositive();
    app.advanceClock("P2D");
    eventually(() -> assertThat(inbox.getAsInt()).isZero());
    assertThat(server.sql("select id from used_key where object_id = ?", payment)).isEmpty();
    assertThat(app.events()).hasSize(1);
    app.advanceClock("P60D");

    eventually(() -> assertThat(app.events()).isEmpty());
    assertThat(server.sql("select id from attempt where tenant_id = ?", app.tenantId())).isEmpty();
    assertThat(app.only("/payments").id()).isEqualTo(payment);
  }

  @Test
  void anotherTenantCanTouchNoneOfIt() {
    String endpoint = app.listenAt(receiver).id();
    makeAnEvent();
    App other = App.newTenant(server, "test");

    other.patch(ENDPOINTS + endpoint, "{'status':'paused'}").expect(404);
    other.post(ENDPOINTS + endpoint + "/rotate-secret").expect(404);
    other.post(ENDPOINTS + endpoint + "/recover", "{'since':'2020-01-01'}").expect(404);
    other.post("/webhooks/events/" + app.only("/webhooks/events").id() + "/replay").expect(404);
    other.get("/webhooks/deliveries/" + app.only("/webhooks/deliveries").id()).expect(404);
  }

  @Test
  void a410FromTheOldAddressDoesNotDisableTheNew() {
    CompletableFuture<Void> moved = new CompletableFuture<>();
    try (Receiver old = new Receiver()) {
      old.behave(
          exchange -> {
            moved.join();
            exchange.sendResponseHeaders(410, -1);
          });
      String id = addEndpoint(old, "'retry_schedule':[1]");
      makeAnEvent();
      old.awaitCount(1);

      app.patch(ENDPOINTS + id, "{'url':'%s'}", receiver.url()).expect(200);
      moved.complete(null);

      receiver.awaitOne("payment.completed");
      assertThat(app.get(ENDPOINTS + id).text("status")).isEqualTo("active");
    }
  }
}
