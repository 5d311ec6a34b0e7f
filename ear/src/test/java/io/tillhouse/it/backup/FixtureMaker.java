package io.tillhouse.it.backup;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.database.BackupFile;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.deposit.Depositor;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.sandbox.testing.Item;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Adds this version's {@link Fixture}. No suite runs it: docs/backups.md gives the command. */
class FixtureMaker {
  /** What neither the passing of time nor an absent provider changes. */
  private static final List<String> LASTING =
      List.of(
          "/settings",
          "/products",
          "/purchases",
          "/articles",
          "/counters",
          "/customers/u1",
          "/customers/u1/payment-methods",
          "/checkouts",
          "/payments",
          "/refunds",
          "/disputes",
          "/payment-plans",
          "/collections",
          "/deposits",
          "/customers/u3/balance-movements",
          "/transfers",
          "/balance",
          "/ledger/entries?limit=100",
          "/webhooks/endpoints",
          "/api-keys");

  @Test
  void make() throws Exception {
    try (var server =
            LaunchedServer.serve().with("TILLHOUSE_MASTER_KEY", Fixture.MASTER_KEY).start();
        var receiver = new Receiver()) {
      SquareMerchant square = App.newMerchant(server, "USD");
      App app = App.sellingThrough(server, square);
      PaystackBusiness paystack = app.connectPaystack("NGN");
      app.post("/webhooks/endpoints", "{'url':'%s','events':['payment.completed']}", receiver.url())
          .expect(201);
      Client operator = Client.operatorOf(server);
      operator.post("/staff", "{'email':'operator@example.com','role':'operator'}").expect(201);
      operator
          .post(
              "/staff",
              "{'email':'admin@example.com','role':'admin','tenant_id':'%s'}",
              app.tenantId())
          .expect(201);
      app.underNewKey().post("/shop-links", "{'customer':%s}", App.customer("u1")).expect(201);
      tradeAtPaystack(app, paystack);
      tradeAtSquare(app, square);
      square.awaitWebhooks();
      paystack.awaitWebhooks();
      eventually(() -> assertThat(operator.get("/audit").json().path("differences")).isEmpty());
      eventually(
          () -> assertThat(app.each("/webhooks/deliveries", "status")).doesNotContain("pending"));

      ObjectNode notes = JsonNodeFactory.instance.objectNode();
      notes.put(
          "api_key",
          operator
              .post("/tenants/" + app.tenantId() + "/api-keys", "{'name':'Fixture'}")
              .expect(201)
              .text("api_key"));
      Path backup = server.folder().resolve("fixture.jsonl.gz");
      assertThat(server.run("backup", backup.toString()).exitCode()).isZero();
      ObjectNode answers = notes.putObject("answers");
      for (String path : LASTING) {
        String body = app.get(path).expect(200).body();
        answers.set(path, Answer.parse(body.replace(server.url().toString(), Fixture.SERVER)));
      }
      notes.set("staff", operator.get("/staff").expect(200).json());
      var fixture = new Fixture("schema-" + BackupFile.check(backup).schema());
      Files.createDirectories(fixture.backup().getParent());
      Files.copy(backup, fixture.backup());
      Files.writeString(fixture.notesFile(), notes.toPrettyString() + "\n");
    }
  }

  private static void tradeAtPaystack(App app, PaystackBusiness paystack) {
    app.addCourse("lagoon", 500_000, "NGN");
    Answer collection =
        app.underNewKey()
            .post(
                "/collections",
                "{'customer':%s,'product_id':'lagoon','country':'NG','rail':'bank'}",
                App.customer("u2"))
            .expect(201);
    paystack.pay(collection.text("payment_id").replace('_', '-'));
    app.awaitOwns("u2", "lagoon");
    app.startPlan(
            paystack.authorizationFor("u1@example.com"),
            "'amount':900000,'currency':'NGN','deposit_amount':300000,'installments':2,'interval':'month'")
        .expect(201);
    app.awaitStatus(
        "/refunds/" + app.refund(collection.text("payment_id"), 50_000).expect(201).id(),
        "completed");
  }

  private static void tradeAtSquare(App app, SquareMerchant square) {
    app.addCourse("tides", 4900, "USD");
    String terms = "'product_id':'tides','deposit_amount':900,'installments':3,'interval':'week'";
    String plan = "/payment-plans/" + app.startPlan(square.cardToken(), terms).expect(201).id();
    app.advanceClock("P7D");
    eventually(() -> assertThat(app.get(plan).number("paid_amount")).isEqualTo(2234));

    app.post("/counters", "{'name':'Café “Ébène” 🌊','amount_per_item':100,'currency':'USD'}")
        .expect(201);
    square.ringUp(Item.of(2, "Coffee"));
    square.pay(app.checkOut("tides", "u2").expect(201).text("url"));
    app.awaitOwns("u2", "tides");
    app.sellArticlesAt(1500);
    app.publish("On tides", square.cardToken()).expect(201);
    app.charge(700, square.declinedCardToken("INSUFFICIENT_FUNDS")).expect(402);
    Answer sale = app.charge(2500, square.cardToken()).expect(201);
    app.awaitStatus("/refunds/" + app.refund(sale.id(), 500).expect(201).id(), "completed");
    square.openDispute(
        app.charge(1200, square.cardToken()).expect(201).text("provider_payment_id"));
    var depositor = new Depositor(app, "u3");
    depositor.deposit(3000);
    depositor.spend(1000).expect(201);
    square.awaitWebhooks();
    square.payOut();
    eventually(() -> assertThat(app.each("/transfers", "status")).containsExactly("paid"));
  }
}
