package io.tillhouse.it.operations;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.it.app.Timing.meanwhile;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.sandbox.testing.Amount;
import java.io.IOException;
import java.net.URI;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a node finishes, and what it does not wait for, when it is told to stop. */
class ShutdownIT extends OperationsStory {
  @Test
  void sigtermFinishesAChargeButWaitsForNoStreamAndNoReceiver() throws Exception {
    int logStart = SERVER.log().length();
    receiver.behave(Receiver.HANG);
    app.post(
            "/webhooks/endpoints",
            "{'url':'%s','events':['payment.completed'],'retry_schedule':[]}",
            receiver.url())
        .expect(201);
    List<RawRequest> streams = new ArrayList<>();
    try {
      fillTheNodeWith(streams);
      app.charge(100, CARD).expect(201);
      receiver.awaitCount(1);
      square.parkBeforeNext(CREATE_PAYMENT);
      var charge = meanwhile(() -> app.charge(200, CARD));
      square.awaitParked(CREATE_PAYMENT);

      var stopped = meanwhile(SERVER::stop);
      // Readiness can fail before the server turns requests away, so it is not what to wait for.
      eventually(() -> anyone.get("/health/live").expectProblem(503, "server_busy"));
      anyone.get("/health/ready").expect(503);
      app.charge(300, CARD).expectProblem(503, "server_busy");
      square.releaseParked();

      assertThat(charge.join().expect(201).text("status")).isEqualTo("completed");
      // A delivery may take 30 seconds, and the server would wait for a stream for over 2 minutes.
      assertThat(stopped).succeedsWithin(Duration.ofSeconds(20));
    } finally {
      for (RawRequest stream : streams) {
        stream.close();
      }
    }
    assertThat(square.capturedAmounts()).extracting(Amount::minorUnits).containsOnly(100L, 200L);
    assertThat(SERVER.log().substring(logStart)).doesNotContain("\"level\":\"ERROR\"");
    try (Connection database = connect(SERVER.jdbcUrl());
        Statement sql = database.createStatement();
        ResultSet pending =
            sql.executeQuery(
                "select count(*) from delivery where status = 'PENDING' and tenant_id = '%s'"
                    .formatted(app.tenantId()))) {
      pending.next();
      assertThat(pending.getInt(1))
          .as("the delivery that was cut off, and the new one")
          .isEqualTo(2);
    }
  }

  private void fillTheNodeWith(List<RawRequest> streams) throws IOException {
    for (App tenant : List.of(app, App.newTenant(SERVER, "test"))) {
      for (String stream : List.of(newStream(tenant), newStream(tenant))) {
        for (int opened = 0; opened < 250; opened++) {
          streams.add(new RawRequest(SERVER, "GET", stream));
        }
        for (RawRequest raw : streams.subList(streams.size() - 250, streams.size())) {
          assertThat(raw.head()).startsWith("HTTP/1.1 200");
        }
      }
      assertThat(headOf(newStream(tenant))).startsWith("HTTP/1.1 503").contains("Retry-After: 5");
    }
    assertThat(headOf(newStream(App.newTenant(SERVER, "test")))).startsWith("HTTP/1.1 503");
    assertThat(Scrape.of(SERVER).get("tillhouse_counter_streams")).isEqualTo(1000);
  }

  private static String newStream(App tenant) {
    Answer counter =
        tenant
            .post("/counters", "{'name':'All','amount_per_item':10,'currency':'USD'}")
            .expect(201);
    return URI.create(counter.text("url")).getPath() + "/events";
  }
}
