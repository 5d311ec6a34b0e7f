package io.tillhouse.it.shop;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.sandbox.api.Fault;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A buyer who saves a card again still has it once. */
class SameCardTwiceIT extends ShopStory {
  private static final String CARDS = "/customers/u1/payment-methods";
  private static final String VISA = "4111111111111111";

  @BeforeEach
  void enter() {
    enterAs("u1");
  }

  @Test
  @AlsoOnH2
  void itKeepsItsIdAndTakesTheNewExpiryHoweverItIsSaved() {
    String card = app.post(CARDS, "{'source_id':'%s'}", square.cardToken(VISA, "03/31")).id();

    visit(formToSave(square.cardToken(VISA, "04/32")).sendAndSeeWhereItLeads());
    the(".rows .hint").hasText("Expires 04/2032");
    visit("/shop/buy?course=tides");
    page.getByLabel("Expiry").fill("05/33");
    page.locator("#save-card").check();
    page.locator("#card-submit").click();
    the("h1").hasText("Thank you for your purchase");

    eventually(() -> assertThat(enabledAtSquare()).containsExactly(false, false, true));
    assertThat(app.only("/payments").text("payment_method_id")).isEqualTo(card);
    assertThat(app.only(CARDS).number("exp_year")).isEqualTo(2033);
    awaitQuiet();
    charge(card).expect(201);
    assertThat(app.events()).doesNotContain("payment_method.revoked");
  }

  @Test
  void aPlanGoesOnWhenItsCardIsSavedOnceMore() {
    Answer plan =
        app.startPlan(
                square.cardToken(),
                "'product_id':'tides','deposit_amount':900,'installments':2,'interval':'week'")
            .expect(201);
    formToSave(square.cardToken()).sendAndSeeWhereItLeads();

    app.underNewKey().post("/payment-plans/" + plan.id() + "/pay-off", "{}").expect(200);

    assertThat(app.only(CARDS).id()).isEqualTo(plan.text("payment_method_id"));
    assertThat(square.capturedAmounts()).containsExactly(usd(900), usd(4000));
  }

  @Test
  void theOlderCopyIsKeptForAChargeThatIsStillBeingSent() {
    String card = saveCardOf("u1");
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY);
    String payment = charge(card).expect(202).id();

    formToSave(square.cardToken()).sendAndSeeWhereItLeads();
    assertThat(enabledAtSquare()).containsExactly(true, true);
    square.clearFaults();

    app.awaitPayment(payment, "completed");
    eventually(() -> assertThat(enabledAtSquare()).containsExactly(false, true));
  }

  @Test
  void savedManyTimesAtOnceItIsOneCard() {
    formToSave(square.cardToken("5105105105105100", "03/31")).sendAndSeeWhereItLeads();
    List<Form> forms = Stream.generate(() -> formToSave(square.cardToken())).limit(4).toList();

    atOnce(4, i -> forms.get(i).sendAndSeeWhereItLeads());

    eventually(() -> assertThat(enabledAtSquare()).hasSize(5).filteredOn(on -> on).hasSize(2));
    assertThat(app.list(CARDS)).hasSize(2).allSatisfy(card -> charge(card.id()).expect(201));
  }

  @Test
  void anAppThatReplacesACardWithTheSameOneStillHasACard() {
    String old = saveCardOf("u1");
    String renewed = saveCardOf("u1");

    app.delete(CARDS + "/" + old).expect(200);

    charge(renewed).expect(201);
  }

  private Form formToSave(String token) {
    visit("/shop/cards");
    return formWith("main form.card", Map.of("token", token));
  }

  private Answer charge(String card) {
    return app.underNewKey()
        .post("/payments", "{'amount':700,'currency':'USD','payment_method_id':'%s'}", card);
  }

  private List<Boolean> enabledAtSquare() {
    return square.cards().stream().map(card -> card.path("enabled").asBoolean()).toList();
  }
}
