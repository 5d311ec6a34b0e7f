package io.tillhouse.it.api;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.Server;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A server's first start, and what survives a kill and a restart. */
@Standalone
@OnlyInFullRun
class InstallationIT {
  @Test
  void theEnvironmentMakesTheFirstTenantOnceAndAKillLosesNothing() {
    try (var server = LaunchedServer.serve();
        var receiver = new Receiver()) {
      SquareMerchant square = App.newMerchant(server, "USD");
      server
          .with("SQUARE_ACCESS_TOKEN", square.accessToken())
          .with("SQUARE_APPLICATION_ID", square.applicationId())
          .with("SQUARE_LOCATION_ID", square.locationId())
          .with("SQUARE_WEBHOOK_SIGNATURE_KEY", square.webhookSignatureKey())
          .with("SQUARE_ENVIRONMENT", "sandbox")
          .start();
      Client operator = Client.operatorOf(server);
      Client first =
          new Client(
              server,
              operator
                  .post("/tenants/" + operator.only("/tenants").id() + "/api-keys")
                  .expect(201)
                  .text("api_key"));
      first
          .post(
              "/webhooks/endpoints",
              "{'url':'%s','events':['purchase.*'],'retry_schedule':[3,3,3,3,3]}",
              receiver.url())
          .expect(201);
      first
          .put(
              "/products/tides",
              "{'kind':'course','title':'T','amount':100,'currency':'USD','published':true,'chapters':[{'id':'a','title':'A'}]}")
          .expect(201);
      first.post("/checkouts", "{'product_id':'tides','customer':%s}", App.customer("u1"));
      eventually(() -> assertThat(first.only("/checkouts").text("url")).isNotNull());
      receiver.behave(exchange -> exchange.sendResponseHeaders(500, -1));
      square.pay(first.only("/checkouts").text("url"));
      eventually(
          () -> assertThat(first.list("/webhooks/deliveries").toString()).contains("answered 500"));

      server.kill9();
      receiver.behave(exchange -> exchange.sendResponseHeaders(200, -1));
      server.with("SQUARE_LOCATION_ID", "IGNORED").with("TILLHOUSE_RATE_LIMIT", 40).restart();

      assertThat(first.get("/customers/u1/access/tides").text("access")).isEqualTo("true");
      assertThat(first.get("/providers/square").text("location_id")).isEqualTo(square.locationId());
      assertThat(operator.list("/tenants")).hasSize(1);
      eventually(
          () ->
              assertThat(first.only("/webhooks/deliveries").text("status")).isEqualTo("delivered"));
      assertThat(receiver.all())
          .extracting(Receiver.Received::body)
          .containsOnly(receiver.all().get(0).body());

      aLiveTenantKeepsToRealThings(server, square);
      eventually(() -> aBurstIsCutToTheRate(first));
    }
  }

  private static void aBurstIsCutToTheRate(Client tenant) {
    List<Answer> answers = atOnce(100, i -> tenant.get("/settings"));

    assertThat(answers).extracting(Answer::status).containsOnly(200, 429);
    assertThat(answers)
        .filteredOn(answer -> answer.status() == 429)
        .extracting(answer -> answer.expectProblem(429, "rate_limited").header("Retry-After"))
        .containsOnly("1");
  }

  private static void aLiveTenantKeepsToRealThings(Server server, SquareMerchant square) {
    App live = App.newTenant(server, "live");

    live.connect(square).expectInvalid("environment");
    live.post("/webhooks/endpoints", "{'url':'http://127.0.0.1:1/'}").expectInvalid("url");
    Client.operatorOf(server)
        .post("/test-clock", "{'advance':'P1D'}")
        .expectProblem(409, "invalid_state");
  }
}
