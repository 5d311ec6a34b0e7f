package io.tillhouse.it.webhooks;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Deliveries across {@code kill -9}, a restart, and a change of which addresses the address guard
 * allows.
 */
@Standalone
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@OnlyInFullRun
class DeliveryCrashIT {
  @AutoClose private static final LaunchedServer SERVER = LaunchedServer.serve();

  @BeforeAll
  static void start() {
    SERVER.with("TILLHOUSE_PROVIDER_TIMEOUT", "PT20S").start();
  }

  @Test
  @Order(1)
  void aThousandDeliveriesAllArriveAndRepeatsAreTheSame() {
    try (var receiver = new Receiver();
        var flaky = new Receiver()) {
      SquareMerchant square = SquareMerchant.create(SERVER.sandboxUrl(), "USD", null);
      App app = App.sellingThrough(SERVER, square);
      List<String> endpoints = tenPausedEndpointsWithAHundredEventsEach(app, receiver);
      String patient =
          app.post(
                  "/webhooks/endpoints",
                  "{'url':'%s','events':['payment.failed'],'retry_schedule':[0,600,0]}",
                  flaky.url())
              .id();
      flaky.answerNext(500, 500, 500);
      app.charge(100, "cnon:card-nonce-declined").expect(402);
      eventually(() -> assertThat(app.list("/webhooks/failed-attempts")).hasSize(2));

      AtomicInteger answers = new AtomicInteger(400);
      receiver.behave(
          exchange ->
              (answers.decrementAndGet() < 0 ? Receiver.HANG : Receiver.ACCEPT).handle(exchange));
      endpoints.forEach(
          id -> app.patch("/webhooks/endpoints/" + id, "{'status':'active'}").expect(200));
      eventually(() -> assertThat(receiver.all()).hasSizeGreaterThan(420));
      SERVER.kill9();
      receiver.behave(Receiver.ACCEPT);
      SERVER.restart();
      app.advanceClock("PT11M");

      eventually(
          () ->
              assertThat(app.get("/webhooks/deliveries?status=pending&limit=1").json().path("data"))
                  .isEmpty());
      Map<String, List<String>> bodies =
          receiver.all().stream()
              .collect(
                  Collectors.groupingBy(
                      request -> request.path() + " " + request.header("webhook-id"),
                      Collectors.mapping(Receiver.Received::body, Collectors.toList())));
      assertThat(bodies)
          .hasSize(1000)
          .allSatisfy((key, copies) -> assertThat(copies).containsOnly(copies.get(0)));
      assertThat(receiver.all())
          .as("those under way at the kill came again")
          .hasSizeGreaterThan(1020);
      assertThat(app.list("/webhooks/deliveries?status=delivered")).hasSize(1001);
      assertThat(app.each("/webhooks/failed-attempts", "error"))
          .contains("The server stopped before it knew the outcome");
      assertThat(
              app.only("/webhooks/deliveries?endpoint_id=" + patient)
                  .json()
                  .path("attempts")
                  .findValuesAsText("status_code"))
          .containsExactly("500", "500", "500", "200");
    }
  }

  /** The only address involved is this test's own receiver. */
  @Test
  @Order(2)
  void theGuardIsAskedOnEveryAttemptAndOnTheTestRoute() {
    try (var receiver = new Receiver()) {
      App app = App.sellingThrough(SERVER, SquareMerchant.create(SERVER.sandboxUrl(), "USD", null));
      app.listenAt(receiver);
      SERVER.without("TILLHOUSE_WEBHOOK_ALLOW").restart();

      app.charge(100, "cnon:card-nonce-ok");

      eventually(
          () ->
              assertThat(app.each("/webhooks/failed-attempts", "error"))
                  .isNotEmpty()
                  .allMatch(error -> error.contains("TILLHOUSE_WEBHOOK_ALLOW")));
      assertThat(
              app.post("/webhooks/endpoints", "{'url':'%s'}", receiver.url())
                  .expectInvalid("url")
                  .text("detail"))
          .contains("TILLHOUSE_WEBHOOK_ALLOW");
      assertThat(
              app.post(
                      "/webhooks/test", "{'webhook_url':'%s','webhook_secret':'s'}", receiver.url())
                  .expectInvalid("webhook_url")
                  .text("detail"))
          .contains("TILLHOUSE_WEBHOOK_ALLOW");
      assertThat(receiver.all()).isEmpty();
    }
  }

  private static List<String> tenPausedEndpointsWithAHundredEventsEach(App app, Receiver receiver) {
    List<String> endpoints =
        IntStream.range(0, 10)
            .mapToObj(
                i ->
                    app.post(
                            "/webhooks/endpoints",
                            "{'url':'%s/%d','events':['payment.completed']}",
                            receiver.url(),
                            i)
                        .id())
            .toList();
    endpoints.forEach(
        id -> app.patch("/webhooks/endpoints/" + id, "{'status':'paused'}").expect(200));
    atOnce(
        4,
        thread ->
            IntStream.range(0, 25)
                .mapToObj(i -> app.charge(100, "cnon:card-nonce-ok").expect(201))
                .toList());
    return endpoints;
  }
}
