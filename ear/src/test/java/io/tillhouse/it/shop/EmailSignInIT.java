package io.tillhouse.it.shop;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.harness.RunsAlone;
import io.tillhouse.sandbox.api.Fault;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a typed address opens, and what a link to that address opens. */
class EmailSignInIT extends StoreStory {
  @Test
  void aLinkSurvivesAScannerWorksOnceAndSigningOutEndsItOnTheServer() {
    buyAsGuest("tides", address);
    changeDevice();
    String link = newLinkFor(address);
    assertThat(fetch(link, "").headers().firstValue("Referrer-Policy")).hasValue("strict-origin");
    assertThat(fetch(link, "").body()).contains("Open my library");

    page.navigate(link);
    look("sign-in-link");
    page.getByText("Open my library").dblclick();
    the(".tile h2").hasText("Reading tides");
    String stolen = cookies();
    String library = page.url();
    assertThat(fetch(library, stolen).statusCode()).isEqualTo(200);
    press("Sign out");

    the("h1").hasText("You are signed out");
    assertThat(fetch(library, stolen).headers().firstValue("Location"))
        .hasValue(store + "/sign-in");
    page.navigate(link);
    the("[role=alert]").containsText("has been used");
    assertThat(log()).doesNotContain(link.substring(link.indexOf('=') + 1));
  }

  @Test
  @RunsAlone
  void aLinkExpiresAndWhatAVisitStoredGoes() {
    buyAsGuest("tides", address);
    changeDevice();
    page.navigate(newLinkFor(address));

    app.advanceClock("PT31M");

    press("Open my library");
    the("[role=alert]").containsText("has expired");
    eventually(
        () ->
            assertThat(
                    server.sql("select id from shop_attempt where tenant_id = ?", app.tenantId()))
                .isEmpty());
  }

  @Test
  void aSignInIsForOneTenant() {
    buyAsGuest("tides", address);
    changeDevice();
    signIn(address);
    String pass = cookies();
    String link = newLinkFor(address);
    String first = store;
    App other = App.newTenant(server, "test");
    open(other);
    other.put("/customers/ada", "{'email':'%s'}", address).expect(201);
    other.patch("/settings", "{'store':{'sign_in_app_customers':true}}").expect(200);

    assertThat(fetch(server.url() + store + "/library", pass).statusCode()).isEqualTo(303);
    assertThat(fetch(link.replace(first, store), "").body()).contains("has been used");
  }

  @Test
  void anAppsCustomerSignsInOnlyIfTheSellerAllowsItAndNoPageTellsWhoIsOne() {
    app.underNewKey()
        .post(
            "/payments",
            "{'product_id':'tides','customer':{'id':'ada','email':'%s'},'source_id':'%s'}",
            address,
            square.cardToken())
        .expect(201);
    saveCardOf("ada");
    askForLink(newAddress());
    String toAStranger = page.locator("main").innerText();
    askForLink(address);
    assertThat(
            server.sql(
                "select id from mail where tenant_id = ? and kind = 'SIGN_IN'", app.tenantId()))
        .isEmpty();

    app.patch("/settings", "{'store':{'sign_in_app_customers':true}}").expect(200);
    String link = newLinkFor(address.toUpperCase(Locale.ROOT), address);
    assertThat(page.locator("main").innerText()).isEqualTo(toAStranger);
    page.navigate(link);
    press("Open my library");

    the(".tile h2").hasText("Reading tides");
    follow("Cards");
    the(".rows").containsText("Expires");
  }

  @Test
  void aGuestWhoTypesAnOwnersAddressLearnsNothingAndTheSellerIsTold() {
    app.addCourse("knots", 1000, "USD");
    buyAsGuest("knots", address);
    buyAsGuest("tides", address);
    String othersReceipt = page.url();
    changeDevice();

    buyAsGuest("tides", address);

    the("main").not().containsText("already");
    follow("Library");
    the(".tile").hasCount(1);
    assertThat(page.navigate(othersReceipt).status()).isEqualTo(404);
    app.awaitAttention("duplicate_payment");
    eventually(
        () ->
            assertThat(mailbox.to(address))
                .hasSize(3)
                .filteredOn(mail -> mail.text().contains("already"))
                .hasSize(1));
    signIn(address);
    follow("Purchases");
    the(".rows li").hasCount(3);
  }

  @Test
  void anAppsCustomerWhoPaysForWhatTheirAddressHasAsAGuestNeedsAttention() {
    buyAsGuest("tides", address);

    Answer second =
        app.underNewKey()
            .post(
                "/payments",
                "{'product_id':'tides','customer':{'id':'ada','email':'%s'},'source_id':'%s'}",
                address,
                square.cardToken())
            .expect(201);

    assertThat(app.awaitAttention("duplicate_payment").body()).contains(second.id());
    assertThat(app.owns("ada", "tides")).isTrue();
    eventually(
        () ->
            assertThat(mailbox.to(address))
                .hasSize(2)
                .filteredOn(mail -> mail.text().contains("already"))
                .hasSize(1));
  }

  @Test
  void aStrangersUnfinishedPaymentUnderAnAddressDoesNotHoldUpItsOwner() {
    visit(store + "/buy?course=tides");
    formWith("#checkout", Map.of("email", address, "way", "page")).sendAndSeeWhereItLeads();
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY);
    changeDevice();
    visit(store + "/buy?course=tides");
    formWith("#checkout", Map.of("email", address, "token", "cnon:card-nonce-declined"))
        .sendAndSeeWhereItLeads();
    changeDevice();

    signIn(address);
    visit(store + "/buy?course=tides");
    the("#card-submit").isEnabled();
    square.clearFaults();
    press("Pay $49.00");

    the("h1").hasText("Thank you for your purchase");
    assertThat(square.capturedAmounts()).containsExactly(usd(4900));
  }

  @Test
  void anAppsLinkLeadsIntoThePublicStore() {
    app.buy("tides", "u1", square.cardToken()).expect(201);

    enterAs("u1");

    assertThat(page.url()).endsWith(store);
    the("[data-product=tides] .tag").hasText("Yours");
  }

  @Test
  void anAppsCustomerWhoTriesAgainAfterItsCheckoutIsNoGuest() {
    Answer checkout = app.checkOut("tides", "u1").expect(201);
    String wayBack =
        square.link(checkout.text("url")).at("/checkout_options/redirect_url").asText();
    app.post("/checkouts/" + checkout.id() + "/cancel").expect(200);
    page.navigate(wayBack);

    visit(store + "/p/tides");
    the("main").not().containsText("Add to cart");
    follow("Buy now");
    press("Continue to the checkout");
    press("Pay $49.00");

    the(".text").hasText("It pulls.");
    assertThat(app.owns("u1", "tides")).isTrue();
  }
}
