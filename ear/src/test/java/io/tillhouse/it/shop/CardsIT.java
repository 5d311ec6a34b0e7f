package io.tillhouse.it.shop;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_CARD;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.sandbox.api.Fault;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Saving a card in the shop, and paying with it. */
class CardsIT extends ShopStory {
  private static final String BUY = "/shop/buy?course=tides";
  private static final String PAY = "Pay $49.00 with Visa ending in 1111";

  @Test
  void aBuyerSavesACardPaysWithItAndRemovesIt() {
    enterAs("u1");
    follow("Cards");
    page.getByLabel("CVV").fill("911");
    look("cards-empty");
    press("Save card");
    the("[role=alert]").containsText("Nothing was charged");
    press("Save card");
    the("[role=status]").hasText("Visa ending in 1111 is saved.");
    look("cards");

    follow("Courses");
    follow("Buy");
    square.declineNext(CREATE_PAYMENT, "INSUFFICIENT_FUNDS");
    press(PAY);
    the("[role=alert]").hasText("There are not enough funds. Nothing was charged.");
    look("buy-declined");
    page.getByText(PAY).dblclick();

    the("h1").hasText("Thank you for your purchase");
    look("receipt");
    page.reload();
    follow("Read it now");
    the(".text").hasText("It pulls.");
    assertThat(square.capturedAmounts()).containsExactly(usd(4900));
    assertThat(square.calls(CREATE_PAYMENT)).hasSize(2);

    follow("Cards");
    press("Remove");
    the("[role=status]").hasText("Visa ending in 1111 is removed.");
    eventually(
        () ->
            assertThat(square.cards())
                .singleElement()
                .matches(card -> !card.path("enabled").asBoolean()));
  }

  @Test
  void aFormThatIsSentManyTimesChargesOnce() {
    String card = saveCardOf("u1");
    enterAs("u1");
    visit(BUY);
    Form form = formWith(Map.of("card", card));

    Set<String> outcomes = Set.copyOf(atOnce(4, i -> form.sendAndSeeWhereItLeads()));

    assertThat(outcomes).containsExactly(form.sendAndSeeWhereItLeads());
    app.awaitOwns("u1", "tides");
    // Once the buyer no longer owns the course, only the form's idempotency key prevents a new
    // charge.
    app.refundAll(app.only("/payments").id()).expect(201);
    eventually(() -> assertThat(app.owns("u1", "tides")).isFalse());
    assertThat(outcomes).containsExactly(form.sendAndSeeWhereItLeads());
    assertThat(square.payments()).hasSize(1);
  }

  @Test
  void aLostReplyIsWaitedForAndInvitesNoSecondPayment() {
    saveCardOf("u1");
    enterAs("u1");
    visit(BUY);
    square.holdWebhooks();
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.DROP_REPLY);

    press(PAY);

    the("main").containsText("Please do not pay again");
    look("payment-unknown");
    visit("/shop/courses");
    the(".offer").containsText("Confirming your payment");
    the("main .button").hasText("Details");
    visit(BUY);
    the("h1").hasText("Confirming your payment");
    square.clearFaults();
    square.releaseWebhooks();

    the("h1").hasText("Thank you for your purchase");
    assertThat(square.payments()).hasSize(1);
    assertThat(square.capturedAmounts()).containsExactly(usd(4900));
  }

  @Test
  void aCardWhoseReplyIsLostIsSavedOnce() {
    enterAs("u1");
    visit("/shop/cards");
    square.failUntilCleared(CREATE_CARD, Fault.Kind.DROP_REPLY);

    press("Save card");
    the("[role=status]").containsText("Your card is being saved");
    the("main button").hasCount(0);
    look("cards-saving");
    square.clearFaults();

    the(".rows h2").hasText("Visa ending in 1111");
    assertThat(square.cards()).hasSize(1);
  }

  @Test
  void aForgedFormSpendsNothing() {
    String own = saveCardOf("u1");
    String others = saveCardOf("u2");
    enterAs("u2");
    visit(BUY);
    String othersFormToken = page.locator("[name=ticket]").inputValue();
    enterAs("u1");
    visit(BUY);

    assertThat(formWith(Map.of("card", own, "ticket", "")).send().body()).contains("out of date");
    assertThat(formWith(Map.of("card", own, "ticket", othersFormToken)).send().body())
        .contains("out of date");
    assertThat(formWith(Map.of("card", own, "quote", "1 USD")).send().body())
        .contains("The price has changed to $49.00");
    Form valid = formWith(Map.of());
    tamper("button[name=card]", others);
    press(PAY);
    the("[role=alert]").containsText("not among your saved cards");
    assertThat(square.calls(CREATE_PAYMENT)).isEmpty();

    assertThat(atCards(valid, "remove", others)).contains("not among your saved cards");
    assertThat(square.cards()).allMatch(card -> card.path("enabled").asBoolean());
    // Square would save the card of any payment, given the payment id on its receipt.
    String othersPayment = app.charge(100, square.cardToken()).text("provider_payment_id");
    assertThat(atCards(valid, "token", othersPayment)).contains("could not be used");
    assertThat(square.calls(CREATE_CARD)).hasSize(2);
  }

  @Test
  void theWayBackFromACheckoutOpensNeitherCardsNorPurchases() {
    String card = saveCardOf("u1");
    app.addCourse("knots", 1000, "USD");
    String earlier = app.buy("knots", "u1", square.cardToken()).expect(201).id();
    String checkout = app.checkOut("tides", "u1").text("url");
    page.navigate(square.link(checkout).at("/checkout_options/redirect_url").asText());

    for (String path : Set.of("purchases", "cards", "write", "articles", "payment?id=" + earlier)) {
      assertThat(visit("/shop/" + path)).as(path).isEqualTo(403);
    }
    look("narrow-pass");
    visit(BUY);
    the("main button").hasText("Continue to the checkout");
    Form form = formWith(Map.of("card", card));

    assertThat(form.send().body()).contains("Your link does not allow that");
    assertThat(atCards(form, "remove", card)).contains("Your link opens one course");
    assertThat(square.capturedAmounts()).containsExactly(usd(1000));
    assertThat(square.cards()).allMatch(saved -> saved.path("enabled").asBoolean());
  }

  /** Posts one field to the cards page, with the cookie and the form token of another form. */
  private String atCards(Form from, String field, String value) {
    var fields = Map.of("ticket", from.fields().get("ticket"), field, value);
    return new Form(server.url().resolve("/shop/cards"), from.cookie(), fields).send().body();
  }
}
