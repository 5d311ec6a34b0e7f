package io.tillhouse.it.operations;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.GET_PAYMENT;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.sandbox.api.Fault;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What an operator can read in the metrics and the log. */
class MonitoringIT extends OperationsStory {
  @Test
  void theMetricsTellHowLongWorkHasBeenUnfinished() {
    List<String> kinds = List.of("payment", "inbox_event", "delivery");
    anyone.get("/metrics").expectProblem(401, "unauthorized");
    app.get("/metrics").expectProblem(401, "unauthorized");
    eventually(() -> assertThat(kinds).map(Scrape.of(SERVER)::ageOf).containsOnly(0.0));
    app.post("/webhooks/endpoints", "{'url':'%s','retry_schedule':[400,400]}", receiver.url())
        .expect(201);
    receiver.behave(exchange -> exchange.sendResponseHeaders(500, -1));
    // When two tenants share a signature key, a webhook counts only once the provider confirms it.
    App.sellingThrough(SERVER, square);
    square.failUntilCleared(GET_PAYMENT, Fault.Kind.BAD_GATEWAY);
    app.charge(100, CARD).expect(201);
    square.awaitWebhooks();
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY);
    app.charge(200, CARD).expect(202);

    app.advanceClock("PT10M");

    eventually(
        () -> {
          Scrape stuck = Scrape.of(SERVER);
          assertThat(kinds)
              .map(stuck::ageOf)
              .allSatisfy(age -> assertThat(age).isBetween(600.0, 660.0));
          assertThat(stuck.get("tillhouse_unfinished{kind=\"payment\"}")).isOne();
          assertThat(stuck.get("tillhouse_database_up")).isOne();
          assertThat(stuck.samples())
              .containsKeys(
                  "tillhouse_request_duration_seconds_count{area=\"api\",status=\"202\"}",
                  "tillhouse_request_duration_seconds_count{area=\"webhooks\",status=\"200\"}",
                  "tillhouse_provider_call_duration_seconds_count{host=\"127.0.0.1\",outcome=\"5xx\"}",
                  "tillhouse_delivery_attempts_total{outcome=\"failed\"}",
                  "tillhouse_attention_open{reason=\"stuck\"}",
                  "jvm_memory_used_bytes{area=\"heap\"}");
        });

    square.clearFaults();
    receiver.behave(Receiver.ACCEPT);
    app.advanceClock("PT10M");

    eventually(() -> assertThat(kinds).map(Scrape.of(SERVER)::ageOf).containsOnly(0.0));
    assertThat(square.capturedAmounts()).hasSize(2);
  }

  @Test
  void logLinesAreJsonAndNameTheRequestAndTheTenant() throws IOException {
    square.failNext(CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY, 2);
    Answer payment = app.charge(100, CARD).expect(202);
    URI link =
        URI.create(app.post("/shop-links", "{'customer':%s}", App.customer("u1")).text("url"));
    String pass = header(headOf(link.getRawPath()), "Set-Cookie");
    String page = headOf("/shop/courses", "Cookie: " + pass.split(";")[0]);
    String health = anyone.get("/health/ready").expect(200).header("X-Request-Id");
    app.awaitPayment(payment.id(), "completed");

    assertThat(logged(payment.header("X-Request-Id"), app.tenantId()))
        .anyMatch(message -> message.startsWith("POST /api/v1/payments 202 in"));
    assertThat(logged(header(page, "X-Request-Id"), app.tenantId()))
        .anyMatch(message -> message.startsWith("GET /shop/courses 200 in"));
    assertThat(logged("job_", app.tenantId()))
        .anyMatch(message -> message.startsWith(payment.id() + " will be tried again"));
    assertThat(logged(health, "")).as("no tenant is left on the thread").hasSize(1);
    assertThat(SERVER.output()).contains("\"tenant_id\":\"" + app.tenantId());
    assertThat(SERVER.log()).doesNotContain(link.getRawPath(), CARD);
  }

  /** Every line of the log must be JSON. */
  private static List<String> logged(String requestIdStart, String tenantId) {
    String log = SERVER.log();
    return log.substring(0, log.lastIndexOf('\n'))
        .lines()
        .map(Answer::parse)
        .filter(line -> line.at("/mdc/request_id").asText().startsWith(requestIdStart))
        .filter(line -> line.at("/mdc/tenant_id").asText().equals(tenantId))
        .map(line -> line.path("message").asText())
        .toList();
  }

  private static String header(String head, String name) {
    return head.lines()
        .filter(line -> line.startsWith(name + ": "))
        .map(line -> line.substring(name.length() + 2))
        .findFirst()
        .orElseThrow();
  }
}
