package io.tillhouse.it.admin;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Source;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Setting a tenant up in the console: its provider, keys, settings and products. */
class SetupPagesIT extends ConsoleStory {
  @Test
  void aNewTenantIsConnectedAndItsSecretsNeverComeBack() {
    App seller = App.newTenant(server, "test");
    SquareMerchant account = App.newMerchant(server, "USD");
    Clerk clerk = signedIn(hire(seller, "admin")).follow("Connect a payment provider");
    clerk.sees("#subscription").containsText(App.notificationUrl(server));
    clerk.sees("#subscription").containsText("refund.updated");

    clerk.type("Application id", account.applicationId()).type("Location id", account.locationId());
    clerk
        .type("Access token", "wrong-token")
        .type("Webhook signature key", account.webhookSignatureKey())
        .press("Save");
    clerk.sees(".error").containsText("401");
    assertThat(clerk.page.content()).doesNotContain("wrong-token", account.webhookSignatureKey());
    clerk
        .type("Access token", " " + account.accessToken())
        .type("Webhook signature key", account.webhookSignatureKey())
        .press("Save");
    clerk
        .press("Save")
        .press("Test connection")
        .sees("[role=status]")
        .hasText("Square accepts these credentials");
    assertThat(clerk.page.content())
        .doesNotContain(account.accessToken(), account.webhookSignatureKey());

    String key =
        clerk
            .follow("API keys")
            .type("Name", "Website")
            .press("Make the key")
            .read(".secret")
            .get(0);
    Client website = new Client(server, key);
    assertThat(website.get("/providers/square").text("available")).isEqualTo("true");
    clerk.click(clerk.button("Revoke").first());
    website.get("/providers/square").expect(401);

    clerk
        .follow("General")
        .type("Time zone", "Mars")
        .type("Price of an article", "10")
        .press("Save")
        .sees(".error")
        .containsText("Time zone must be");
    clerk.type("Time zone", "Asia/Tokyo").press("Save");
    assertThat(seller.get("/settings").body()).contains("Asia/Tokyo", "\"amount\":1000");
  }

  @Test
  @OnlyInFullRun
  void aSourceIsSetUpAndWhatItsWrongUnitRevokedIsGrantedAgain() {
    Source surge = Source.surge(server);
    Clerk clerk = admin().follow("Providers").follow("Surge");
    clerk.sees("#subscription").containsText("/api/v1/webhooks/surge");
    clerk.press("Save").sees(".error").containsText("Webhook secret must be");
    clerk.type("Webhook secret", surge.secret()).choose("Unit of amounts", "major").press("Save");
    clerk.press("Save").sees("[role=status]").hasText("Saved the Surge account");
    assertThat(clerk.page.content()).doesNotContain(surge.secret());
    assertThat(app.get("/providers/surge").text("amount_unit")).isEqualTo("major");

    String order = surge.checkOut(app, "u1").id();
    String event = "{'eventType':'%s','data':{'orderReference':'%s','amount':4900}}";
    surge.send(event, "goods.release", order).expect(200);
    app.awaitOwns("u1", "tides");
    surge.send(event, "payment.success", order).expect(200);
    String paymentId = app.awaitAttention("amount_mismatch").text("object_id");
    clerk.open("payment?id=" + paymentId);
    clerk.sees("main").containsText("collects this price in instalments");
    clerk.open("attention");
    clerk.press("Grant");

    surge.send(event + " ", "payment.success", order).expect(200);
    awaitInbox(app);
    assertThat(app.only("/purchases").text("status")).isEqualTo("active");
    assertThat(audit()).isEmpty();
  }

  @Test
  @OnlyInFullRun
  void aCourseIsWrittenAndRearranged() {
    Clerk clerk = admin().follow("Products").follow("New product");
    clerk
        .type("Id", "tides")
        .type("Title", "Knots")
        .type("Price", "10.50")
        .page
        .getByLabel("Published")
        .check();
    clerk.press("Save").sees(".error").containsText("another product");
    clerk.type("Id", "knots").press("Save");
    for (String id : List.of("reef", "bowline", "granny")) {
      clerk
          .follow("Add a chapter")
          .type("Id", id)
          .type("Title", id)
          .type("Text", "\n  Over\nand under 🪢")
          .press("Save");
    }

    clerk.click(clerk.button("Move up").first()).click(clerk.button("Remove").last());
    clerk.type("Price", "12").press("Save");
    clerk.follow("reef").page.getByLabel("Free for everyone").check();
    clerk.press("Save");

    Answer product = app.get("/products/knots");
    assertThat(product.number("amount")).isEqualTo(1200);
    assertThat(product.json().path("chapters").findValuesAsText("id"))
        .containsExactly("bowline", "reef");
    assertThat(app.get("/products/knots/chapters/reef").text("body"))
        .isEqualTo("\n  Over\nand under 🪢");
  }

  @Test
  @OnlyInFullRun
  void aCounterIsAddedAndClosed() {
    Clerk clerk =
        admin()
            .follow("Counters")
            .type("Name", "Coffee for trees")
            .type("Items that count", "Latte, large\nMocha");
    clerk.press("Add the counter").sees(".error").containsText("Pledge for each must be");
    clerk.type("Pledge for each", "$1").press("Add the counter").press("Close");

    assertThat(app.only("/counters").body())
        .contains("[\"Latte, large\",\"Mocha\"]", "\"amount_per_item\":100", "\"closed\"");
  }
}
