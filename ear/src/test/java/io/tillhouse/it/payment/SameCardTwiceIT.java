package io.tillhouse.it.payment;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_CARD;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.sandbox.api.Fault;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A customer who saves a card again still has it once. */
class SameCardTwiceIT extends Story {
  private static final String CARDS = "/customers/u1/payment-methods";
  private static final String VISA = "4111111111111111";

  @Test
  @AlsoOnH2
  void itKeepsItsIdAndTakesTheNewExpiryHoweverItIsSaved() {
    String card = save(square.cardToken(VISA, "03/31")).expect(201).id();

    assertThat(save(square.cardToken(VISA, "04/32")).expect(201).id()).isEqualTo(card);
    Answer payment =
        app.underNewKey()
            .post(
                "/payments",
                "{'product_id':'tides','customer':%s,'source_id':'%s','save_card':true}",
                App.customer("u1"),
                square.cardToken(VISA, "05/33"))
            .expect(201);

    app.awaitStatus(CARDS + "/" + payment.text("payment_method_id"), "active");
    assertThat(app.get("/payments/" + payment.id()).text("payment_method_id")).isEqualTo(card);
    assertThat(app.only(CARDS).number("exp_month")).isEqualTo(5);
    assertThat(app.only(CARDS).number("exp_year")).isEqualTo(2033);
    eventually(() -> assertThat(enabledAtSquare()).containsExactly(false, false, true));
    awaitQuiet();
    charge(card).expect(201);
    assertThat(app.events()).doesNotContain("payment_method.revoked");
    assertThat(save(square.cardToken("5105105105105100", "03/31")).id()).isNotEqualTo(card);
  }

  @Test
  void theSecondIdMeansTheFirstCard() {
    String first = save(square.cardToken()).expect(201).id();
    square.dropNextReplyTo(CREATE_CARD);
    String second = save(square.cardToken()).expect(202).id();

    assertThat(app.awaitStatus(CARDS + "/" + second, "active").id()).isEqualTo(first);
    assertThat(charge(second).expect(201).text("payment_method_id")).isEqualTo(first);
    app.delete(CARDS + "/" + second).expect(200);

    assertThat(app.only(CARDS).text("status")).isEqualTo("revoked");
    eventually(() -> assertThat(enabledAtSquare()).containsExactly(false, false));
    assertThat(save(square.cardToken()).expect(201).id()).isNotEqualTo(first);
  }

  @Test
  void aPlanStartsOnItAndGoesOnWhenItIsSavedOnceMore() {
    String card = save(square.cardToken()).expect(201).id();
    Answer plan =
        app.startPlan(
                square.cardToken(),
                "'product_id':'tides','deposit_amount':900,'installments':2,'interval':'week'")
            .expect(201);
    save(square.cardToken()).expect(201);

    app.underNewKey().post("/payment-plans/" + plan.id() + "/pay-off", "{}").expect(200);

    assertThat(plan.text("payment_method_id")).isEqualTo(card);
    assertThat(square.capturedAmounts()).containsExactly(usd(900), usd(4000));
    assertThat(square.calls(CREATE_PAYMENT)).hasSize(2);
  }

  @Test
  void theOlderCopyIsKeptForAChargeThatIsStillBeingSent() {
    String card = save(square.cardToken()).expect(201).id();
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY);
    String payment = charge(card).expect(202).id();

    save(square.cardToken()).expect(201);
    assertThat(enabledAtSquare()).containsExactly(true, true);
    square.clearFaults();

    app.awaitPayment(payment, "completed");
    eventually(() -> assertThat(enabledAtSquare()).containsExactly(false, true));
  }

  @Test
  void savedManyTimesAtOnceItIsOneCard() {
    save(square.cardToken("5105105105105100", "03/31")).expect(201);

    List<String> ids = atOnce(4, i -> save(square.cardToken()).id());

    eventually(() -> assertThat(enabledAtSquare()).hasSize(5).filteredOn(on -> on).hasSize(2));
    assertThat(app.list(CARDS)).hasSize(2);
    charge(ids.get(3)).expect(201);
  }

  private Answer save(String token) {
    return app.post(CARDS, "{'source_id':'%s'}", token);
  }

  private Answer charge(String card) {
    return app.underNewKey()
        .post("/payments", "{'amount':700,'currency':'USD','payment_method_id':'%s'}", card);
  }

  private List<Boolean> enabledAtSquare() {
    return square.cards().stream().map(card -> card.path("enabled").asBoolean()).toList();
  }
}
