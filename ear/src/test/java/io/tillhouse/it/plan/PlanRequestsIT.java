package io.tillhouse.it.plan;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_CARD;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.harness.RunsAlone;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.testing.Amount;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starting a plan, and what an app can do to one. */
class PlanRequestsIT extends PlanStory {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      deposit_amount | "'deposit_amount':4901,'installments':3,'interval':'week'"
      deposit_amount | "'deposit_amount':4900,'installments':3,'interval':'week'"
      installments   | "'deposit_amount':900,'installments':0,'interval':'week'"
      installments   | "'deposit_amount':4898,'installments':3,'interval':'week'"
      interval       | "'deposit_amount':900,'installments':3,'interval':'day'"
      release_after  | "'deposit_amount':900,'installments':3,'interval':'week','release_after':101"
      release_after  | "'deposit_amount':900,'installments':3,'interval':'week','release_after':{}"
      """)
  void termsThatDoNotAddUpAreRefusedBeforeAnyCall(String field, String terms) {
    app.startPlan(square.cardToken(), "'product_id':'tides'," + terms).expectInvalid(field);

    assertThat(square.cards()).isEmpty();
    assertThat(app.list("/payment-plans")).isEmpty();
  }

  @Test
  void aDeclinedCardOrDepositLeavesNothingScheduled() {
    app.startPlan("cnon:card-nonce-declined", TIDES_WEEKLY).expectProblem(402, "card_declined");
    square.declineNext(CREATE_PAYMENT);
    assertThat(
            app.startPlan(square.cardToken(), TIDES_WEEKLY)
                .expectProblem(402, "card_declined")
                .text("payment_id"))
        .startsWith("pay_");

    assertThat(app.list("/payment-plans?status=failed"))
        .hasSize(2)
        .allSatisfy(plan -> assertThat(schedule(plan, "id")).isEmpty());
    assertThat(app.events())
        .containsExactly("payment_plan.failed", "payment.failed", "payment_plan.failed");
    assertThat(square.capturedAmounts()).isEmpty();
    start(TIDES_WEEKLY);
  }

  @Test
  void lostRepliesStartOnePlanWhichHoldsTheCourse() {
    String link = app.checkOut("tides", "u1").id();
    square.loseWebhooks();
    square.dropNextReplyTo(CREATE_CARD);
    square.dropNextReplyTo(CREATE_PAYMENT);
    String body =
        "{'customer':"
            + App.customer("u1")
            + ",'source_id':'"
            + square.cardToken()
            + "','release_after':'paid_in_full',"
            + TIDES_WEEKLY
            + "}";

    String id = app.underKey("k").post("/payment-plans", body).expect(202).id();

    app.awaitStatus("/payment-plans/" + id, "active");
    assertThat(app.underKey("k").post("/payment-plans", body).expect(201).id()).isEqualTo(id);
    assertThat(app.get("/checkouts/" + link).text("status")).isEqualTo("canceled");
    app.buy("tides", "u1", square.cardToken()).expectProblem(409, "purchase_in_progress");
    assertThat(square.cards()).hasSize(1);
    assertThat(square.capturedAmounts()).containsExactly(usd(900));
    App.newTenant(server, "test")
        .post("/payment-plans/" + id + "/cancel")
        .expectProblem(404, "not_found");
  }

  @Test
  void aPayOffChargesTheRestOnceAndADeclinedOneChangesNothing() {
    String plan = start(TIDES_WEEKLY + ",'release_after':'paid_in_full'");
    String nextDebit = app.get(plan).text("next_debit_at");
    square.declineNext(CREATE_PAYMENT);

    app.underKey("first").post(plan + "/pay-off").expectProblem(402, "card_declined");
    app.underKey("first").post(plan + "/pay-off").expectProblem(402, "card_declined");
    assertThat(app.get(plan).text("status")).isEqualTo("active");
    assertThat(app.get(plan).text("next_debit_at")).isEqualTo(nextDebit);
    assertThat(app.underKey("second").post(plan + "/pay-off").expect(200).text("status"))
        .isEqualTo("completed");
    app.underKey("second").post(plan + "/pay-off").expect(200);
    app.underKey("third").post(plan + "/pay-off").expectProblem(409, "invalid_state");

    assertThat(square.capturedAmounts()).containsExactly(usd(900), usd(4000));
    assertThat(app.owns("u1", "tides")).isTrue();
  }

  @Test
  @RunsAlone
  void payOffsRacingTheTimerNeverOvercharge() {
    List<String> plans =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    start(
                        "'amount':1000,'currency':'USD','deposit_amount':100,'installments':3,'interval':'week'"))
            .toList();
    app.advanceClock("P7D");
    eventually(() -> assertThat(keysSent()).hasSizeGreaterThan(8));

    List<Integer> statuses =
        atOnce(16, i -> app.underNewKey().post(plans.get(i / 2) + "/pay-off").status());

    assertThat(statuses).isSubsetOf(200, 202, 409);
    plans.forEach(
        plan ->
            eventually(
                () -> {
                  app.underNewKey().post(plan + "/pay-off");
                  assertThat(app.get(plan).text("status")).isEqualTo("completed");
                }));
    assertThat(square.capturedAmounts().stream().mapToLong(Amount::minorUnits).sum())
        .isEqualTo(8 * 1000);
    assertThat(audit()).isEmpty();
  }

  @Test
  @RunsAlone
  void aPayOffUnderWayKeepsTheTimerOff() {
    String plan = start(TIDES_WEEKLY);
    app.advanceClock(untilNextDebit(plan).minusMinutes(1).toString());
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY);
    app.underNewKey().post(plan + "/pay-off").expect(202);

    app.advanceClock("PT5M");
    eventually(() -> assertThat(keysSent()).hasSizeGreaterThan(3));
    square.clearFaults();
    app.advanceClock("PT5M");

    app.awaitStatus(plan, "completed");
    assertThat(square.capturedAmounts()).containsExactly(usd(900), usd(4000));
  }

  @Test
  @RunsAlone
  void aDisabledCardIsNeverChargedAndANewOneCatchesUp() {
    String plan = start(TIDES_WEEKLY);
    String old = app.get(plan).text("payment_method_id");
    square.disableCardInDashboard(square.cards().get(0).path("id").asText());
    eventually(() -> assertThat(app.events()).contains("payment_method.revoked"));
    assertThat(score()).isEqualTo(40);

    app.advanceClock("P7D");
    app.awaitStatus(plan, "past_due");
    assertThat(keysSent()).hasSize(1);
    app.post(plan + "/payment-method", "{'payment_method_id':'%s'}", old)
        .expectProblem(409, "payment_method_revoked");
    app.post(plan + "/payment-method", "{'source_id':'cnon:card-nonce-declined'}")
        .expectProblem(402, "card_declined");
    assertThat(
            app.post(plan + "/payment-method", "{'source_id':'%s'}", square.cardToken())
                .expect(200)
                .text("payment_method_id"))
        .isNotEqualTo(old);

    assertThat(awaitPaid(plan, 2234).text("status")).isEqualTo("active");
    assertThat(square.capturedAmounts()).containsExactly(usd(900), usd(1334));
  }

  @Test
  void aDisputeRevokesTheCardAndLosingItDefaultsThePlan() {
    String plan = start(TIDES_WEEKLY);

    app.post("/customers/u1/payment-methods", "{'source_id':'%s'}", square.cardToken()).expect(201);

    String dispute =
        square.openDispute(square.payments().get(0).path("id").asText()).path("id").asText();
    eventually(
        () ->
            assertThat(app.each("/customers/u1/payment-methods", "status"))
                .containsExactly("revoked", "revoked"));
    eventually(() -> assertThat(square.cards().get(0).path("enabled").asBoolean()).isFalse());
    assertThat(score()).isEqualTo(30);
    assertThat(app.owns("u1", "tides")).isTrue();
    square.moveDispute(dispute, "LOST");

    app.awaitStatus(plan, "defaulted");
    assertThat(app.owns("u1", "tides")).isFalse();
    assertThat(score()).isZero();
    assertThat(audit()).isEmpty();
  }

  @Test
  void cancelingOrRefundingAllOfAPlanRevokesItsPurchase() {
    String canceled = start(TIDES_WEEKLY);
    assertThat(schedule(app.post(canceled + "/cancel").expect(200), "status"))
        .containsOnly("canceled");
    app.post(canceled + "/cancel").expect(200);
    assertThat(app.owns("u1", "tides")).isFalse();
    assertThat(square.refunds()).isEmpty();

    String plan = start(TIDES_WEEKLY);
    Answer paid = app.underNewKey().post(plan + "/pay-off").expect(200);
    app.post(plan + "/cancel").expectProblem(409, "invalid_state");
    app.refundAll(paid.text("deposit_payment_id")).expect(201);
    eventually(() -> assertThat(app.events()).contains("payment.refunded"));
    assertThat(app.owns("u1", "tides")).isTrue();
    app.refundAll(paid.text("schedule/0/payment_id")).expect(201);

    app.awaitStatus(plan, "canceled");
    assertThat(app.owns("u1", "tides")).isFalse();
    assertThat(audit()).isEmpty();
  }
}
