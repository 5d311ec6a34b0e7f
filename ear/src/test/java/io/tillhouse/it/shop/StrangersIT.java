package io.tillhouse.it.shop;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.harness.AlsoOnH2;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a stranger can try in a public store, and what that leaves behind. */
class StrangersIT extends StoreStory {
  @Test
  void aCardTesterIsStoppedAndTheProvidersPageStaysOpen() {
    visit(store + "/buy?course=tides");
    List<Form> forms = new ArrayList<>();
    for (int i = 0; i < 14; i++) {
      page.reload();
      forms.add(
          formWith(
              "#checkout", Map.of("email", newAddress(), "token", "cnon:card-nonce-declined")));
    }

    forms.subList(0, 9).forEach(Form::sendAndSeeWhereItLeads);
    atOnce(4, i -> forms.get(9 + i).send());
    forms.get(13).send();

    assertThat(square.calls(CREATE_PAYMENT)).hasSize(10);
    page.reload();
    page.getByLabel("E-mail address").fill(address);
    press("Pay $49.00");
    the("[role=alert]").containsText("Too many cards");
    press("Pay another way");
    page.waitForURL(url -> url.startsWith(server.sandboxUrl().toString()));
    press("Pay $49.00");
    the(".text").hasText("It pulls.");
    assertThat(square.capturedAmounts()).containsExactly(usd(4900));
  }

  @Test
  @AlsoOnH2
  void aCouponCannotBeGuessedAndOneThatWorksIsNoGuess() {
    app.put("/coupons/TEN", "{'percent_off':10}").expect(201);
    visit(store + "/buy?course=tides");
    Form form = formWith(".coupon", Map.of());
    IntStream.range(0, 11).forEach(i -> form.with("coupon", "TEN").sendAndSeeWhereItLeads());

    List<Integer> statuses =
        IntStream.range(0, 11)
            .mapToObj(i -> form.with("coupon", "GUESS\0" + i).send().statusCode())
            .toList();

    assertThat(statuses.subList(0, 10)).containsOnly(422);
    assertThat(statuses.get(10)).isEqualTo(429);
    assertThat(form.with("coupon", "TEN").send().statusCode()).isEqualTo(429);
  }

  @Test
  void aMailboxCannotBeFloodedAndItsOwnerStillHasALink() {
    buyAsGuest("tides", address);
    changeDevice();
    visit(store + "/sign-in");
    Form form = formWith(Map.of());

    for (String email : List.of(address, newAddress())) {
      assertThat(IntStream.range(0, 7).mapToObj(i -> form.with("email", email).send().statusCode()))
          .containsExactly(303, 303, 303, 303, 303, 429, 429);
    }

    eventually(() -> assertThat(linksSentTo(address)).hasSize(5));
    page.navigate(linksSentTo(address).get(0));
    press("Open my library");
    the(".tile").hasCount(1);
    assertThat(newLinkFor(address)).isNotEmpty();
  }

  @Test
  @AlsoOnH2
  void buyersWhoShareAClientAndPayAreNotCountedButHoldingStockIs() {
    addMugs(100);
    for (int i = 0; i < 6; i++) {
      Form form = checkoutForMugs(1);
      String link = form.sendAndSeeWhereItLeads();
      assertThat(form.sendAndSeeWhereItLeads()).isEqualTo(link);
      square.pay(link);
      awaitQuiet();
    }

    Form large = checkoutForMugs(20);
    assertThat(large.sendAndSeeWhereItLeads()).isEqualTo(large.sendAndSeeWhereItLeads());

    assertThat(checkoutForMugs(1).send().statusCode()).isEqualTo(429);
    assertThat(app.get("/products/mug").number("stock_left")).isEqualTo(74);
  }

  @Test
  void anotherAddressInOneBrowserDoesNotGetACouponForOneUseAgain() {
    app.addCourse("knots", 1000, "USD");
    app.put("/coupons/TEN", "{'percent_off':10,'once_per_customer':true}").expect(201);
    visit(store + "/buy?course=tides");
    page.getByLabel("Coupon").fill("TEN");
    press("Apply");
    the("dd.total").hasText("$44.10");
    formWith("#checkout", Map.of("email", address, "way", "page")).sendAndSeeWhereItLeads();

    buyAsGuest("knots", newAddress());

    assertThat(square.capturedAmounts()).containsExactly(usd(900));
    assertThat(square.openLinks()).isEmpty();
  }

  @Test
  void anImportGivesNothingToWhoeverTypedTheAddress() {
    visit(store + "/buy?course=tides");
    formWith("#checkout", Map.of("email", address, "way", "page")).sendAndSeeWhereItLeads();

    byte[] file = ("email,product_id\n" + address + ",tides\n").getBytes(UTF_8);
    app.underNewKey().send("POST", "/imports?kind=purchases", file);
    eventually(() -> assertThat(app.list("/purchases")).hasSize(1));

    assertThat(visit(store + "/chapter?course=tides&chapter=one")).isEqualTo(403);
    changeDevice();
    signIn(address);
    the(".tile h2").hasText("Reading tides");
  }

  @Test
  void aVisitThatBuysNothingStoresOnlyCounters() {
    addMugs(3);
    Map<String, Object> before = rowsByTable();

    visit(store + "/p/mug");
    press("Add to cart");
    page.getByLabel("Coupon").fill("NOPE");
    press("Apply");
    the("#coupon-fault").containsText("Check the code");
    follow("Check out");
    Form refused = formWith("#checkout", Map.of("email", "nobody", "token", "cnon:card-nonce-ok"));
    assertThat(refused.send().body()).contains("Type an address");
    assertThat(
            refused
                .with("email", address)
                .with("quote", "1 USD")
                .with("way", "page")
                .send()
                .statusCode())
        .isEqualTo(422);
    askForLink(address);
    visit(store + "/chapter?course=tides&chapter=two");

    Map<String, Object> after = rowsByTable();
    assertThat(after.keySet())
        .filteredOn(table -> !after.get(table).equals(before.get(table)))
        .containsExactly("shop_attempt");
  }

  @Test
  void aFormFromAnotherSiteOrBrowserDoesNothing() {
    visit(store + "/buy?course=tides");
    Form form = formWith("#checkout", Map.of("email", address, "token", "cnon:card-nonce-ok"));
    changeDevice();
    page.reload();

    for (String cookies : List.of("", cookies())) {
      assertThat(new Form(form.action(), cookies, form.fields()).send().body())
          .contains("out of date");
    }
    assertThat(form.with("save", "on").send().statusCode()).isEqualTo(422);
    assertThat(square.calls(CREATE_PAYMENT)).isEmpty();
  }

  private Form checkoutForMugs(int units) {
    changeDevice();
    visit(store + "/p/mug");
    press("Add to cart");
    page.locator(".stepper button").last().evaluate("(more, units) => more.value = units", units);
    press("One more");
    follow("Check out");
    the("#email").isVisible();
    return formWith("#checkout", Map.of("email", newAddress(), "way", "page"));
  }

  private Map<String, Object> rowsByTable() {
    return server
        .sql(
            "select lower(table_name) as name from information_schema.columns where lower(column_name) = 'tenant_id'")
        .stream()
        .map(row -> (String) row.get("name"))
        .distinct()
        .collect(
            Collectors.toMap(
                table -> table,
                table ->
                    server
                        .sql(
                            "select count(*) as n from " + table + " where tenant_id = ?",
                            app.tenantId())
                        .get(0)
                        .get("n")));
  }
}
