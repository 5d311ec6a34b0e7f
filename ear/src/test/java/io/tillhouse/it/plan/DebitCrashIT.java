package io.tillhouse.it.plan;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.COMPLETE_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.LoopbackClient;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.OnlyOnPostgres;
import io.tillhouse.it.harness.Server;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The real server is killed in the middle of debits. A second node shares the work. */
@Standalone
@OnlyOnPostgres
@OnlyInFullRun
class DebitCrashIT {
  private static final String TERMS =
      "'amount':3000,'currency':'USD','deposit_amount':1000,'installments':2,'interval':'week'";

  private record Seller(App app, SquareMerchant square) {}

  @Test
  void eachInstalmentIsChargedOnce() throws IOException {
    try (var server = LaunchedServer.serve().with("TILLHOUSE_PROVIDER_TIMEOUT", "PT4M").start()) {
      List<Seller> sellers =
          Stream.of(Fault.Kind.PARK_BEFORE, Fault.Kind.PARK_BEFORE, Fault.Kind.PARK_AFTER)
              .map(
                  fault -> {
                    Seller seller = withPlans(server, 1);
                    seller.square().failNext(CREATE_PAYMENT, fault, 1);
                    return seller;
                  })
              .toList();
      Seller busy = withPlans(server, 12);
      busy.app().advanceClock("P7D");
      sellers.forEach(seller -> seller.square().awaitParked(CREATE_PAYMENT));

      server.kill9();
      sellers.get(0).square().discardParked();
      sellers.get(2).square().discardParked();
      server.with("TILLHOUSE_PROVIDER_TIMEOUT", "PT20S").restart();
      try (var second = server.secondNode().start()) {
        busy.app().advanceClock("PT10M");
        sellers.forEach(seller -> awaitEachPaid(seller, 1, 2000));
        awaitEachPaid(busy, 12, 2000);
        // The call that the killed server made now reaches Square after all.
        sellers.get(1).square().releaseParked();
        eventually(() -> assertThat(sellers.get(1).square().isParked(CREATE_PAYMENT)).isFalse());

        busy.app().advanceClock("P7D");
        sellers.forEach(seller -> awaitEachPaid(seller, 1, 3000));
        awaitEachPaid(busy, 12, 3000);
        assertThat(Client.operatorOf(second).get("/audit").json().path("differences")).isEmpty();

        duplicateRequestsAtTwoNodesAreChargedAndDeliveredOnce(server, second);
        theConsoleNeedsNoStickiness(server, second);
      }
    }
  }

  /**
   * This check is here because two nodes are already running, and every server start takes many
   * seconds.
   */
  private static void duplicateRequestsAtTwoNodesAreChargedAndDeliveredOnce(
      Server first, Server second) {
    try (var receiver = new Receiver()) {
      SquareMerchant square = App.newMerchant(first, "USD");
      App app = App.sellingThrough(first, square);
      List<Client> nodes = List.of(app, new Client(second, app.post("/api-keys").text("api_key")));
      app.sellArticlesAt(500);
      app.listenAt(receiver);
      square.failNext(COMPLETE_PAYMENT, Fault.Kind.DROP_REPLY, 10);

      atOnce(
          40,
          i ->
              nodes
                  .get(i % 2)
                  .underNewKey()
                  .post(
                      "/articles",
                      "{'title':'No. %d','body':'Text.','source_id':'cnon:card-nonce-ok'}",
                      i / 2));

      eventually(() -> assertThat(app.list("/webhooks/deliveries?status=delivered")).hasSize(40));
      assertThat(square.payments()).hasSize(20).isEqualTo(square.payments("COMPLETED"));
      assertThat(receiver.all())
          .hasSize(40)
          .extracting(request -> request.header("webhook-id"))
          .doesNotHaveDuplicates();
    }
  }

  private static void theConsoleNeedsNoStickiness(Server first, Server second) throws IOException {
    var member =
        Client.operatorOf(first)
            .post("/staff", "{'email':'owner@example.com','role':'operator'}")
            .expect(201);
    LoopbackClient browser = LoopbackClient.untrusted(first, "203.0.113.7");
    String form = browser.get("/admin/sign-in");
    assertThat(browser.get("/admin/account")).contains("Location: /admin/sign-in");

    assertThat(browser.movedTo(second).signIn(form, member.text("email"), member.text("password")))
        .contains("Location: /admin/home");

    assertThat(browser.movedTo(first).get("/admin/account")).contains("Your account");
    Client.operatorOf(second).post("/staff/" + member.id() + "/reset-password").expect(200);
    assertThat(browser.get("/admin/account")).contains("Location: /admin/sign-in");
  }

  private static Seller withPlans(Server server, int count) {
    SquareMerchant square = App.newMerchant(server, "USD");
    square.loseWebhooks();
    App app = App.sellingThrough(server, square);
    IntStream.range(0, count).forEach(i -> app.startPlan(square.cardToken(), TERMS).expect(201));
    return new Seller(app, square);
  }

  private static void awaitEachPaid(Seller seller, int plans, int paid) {
    eventually(
        () ->
            assertThat(seller.app().each("/payment-plans", "paid_amount"))
                .containsOnly(String.valueOf(paid)));
    assertThat(seller.square().capturedAmounts())
        .hasSize(plans * paid / 1000)
        .containsOnly(usd(1000));
  }
}
