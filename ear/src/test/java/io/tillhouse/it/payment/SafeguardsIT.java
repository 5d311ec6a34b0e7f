package io.tillhouse.it.payment;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.it.harness.RunsAlone;
import io.tillhouse.sandbox.api.Fault;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What an app needs when it holds a card, does the paid work itself, and then captures. */
class SafeguardsIT extends Story {
  private static final String UNIQUE = "'reference':'seat-7','unique_reference':true";

  private Answer hold(String token, String terms) {
    return app.underNewKey()
        .post(
            "/payments",
            "{'amount':5000,'currency':'USD','source_id':'%s','capture':false," + terms + "}",
            token);
  }

  private Answer hold(String terms) {
    return hold(square.cardToken(), terms);
  }

  @Test
  @AlsoOnH2
  void ofRacingHoldsForOneThingOneIsMade() {
    List<Answer> answers = atOnce(8, i -> hold(UNIQUE));

    String winner = app.only("/payments").id();
    assertThat(answers.stream().filter(answer -> answer.status() != 201))
        .hasSize(7)
        .allSatisfy(
            loser ->
                assertThat(
                        loser
                            .expectProblem(409, "duplicate_reference", "reference")
                            .text("payment_id"))
                    .isEqualTo(winner));
    assertThat(square.heldAmounts()).containsExactly(usd(5000));
  }

  @Test
  void aReferenceIsFreeAgainOnlyWhenItsPaymentEndsUnpaid() {
    hold("cnon:card-nonce-declined", UNIQUE).expect(402);
    app.post("/payments/" + hold(UNIQUE).expect(201).id() + "/cancel").expect(200);
    app.post("/payments/" + hold(UNIQUE).expect(201).id() + "/capture").expect(200);

    hold(UNIQUE).expectProblem(409, "duplicate_reference");
    assertThat(square.capturedAmounts()).containsExactly(usd(5000));
    assertThat(square.heldAmounts()).isEmpty();
  }

  @Test
  void aPaymentThatDidNotAskForUniquenessStillCounts() {
    hold("'reference':'seat-7'").expect(201);

    hold(UNIQUE).expectProblem(409, "duplicate_reference");
    hold("'reference':'seat-7'").expect(201);
  }

  @Test
  void safeguardsThatCannotWorkAreRefusedByName() {
    hold("'unique_reference':true").expectInvalid("reference");
    Stream.of("soon", "PT0S", "P31D")
        .forEach(time -> hold("'hold_for':'" + time + "'").expectInvalid("hold_for"));
    app.underNewKey()
        .post(
            "/payments",
            "{'amount':100,'currency':'USD','source_id':'cnon:card-nonce-ok','hold_for':'PT5M'}")
        .expectInvalid("hold_for");

    assertThat(app.list("/payments")).isEmpty();
  }

  @Test
  @RunsAlone
  void aHoldIsVoidedWhenItsTimeIsUp() {
    Answer forgotten = hold("'hold_for':'PT10M'").expect(201);
    Answer captured = hold("'hold_for':'PT10M'").expect(201);
    Answer longer = hold("'hold_for':'PT2H'").expect(201);
    app.post("/payments/" + captured.id() + "/capture").expect(200);
    assertThat(
            Duration.between(
                Instant.parse(forgotten.text("created_at")),
                Instant.parse(forgotten.text("hold_expires_at"))))
        .hasMinutes(10);

    app.advanceClock("PT10M");

    app.post("/payments/" + forgotten.id() + "/capture").expectProblem(409, "invalid_state");
    assertThat(app.awaitPayment(forgotten.id(), "canceled").text("failure/message"))
        .contains("hold_for");
    assertThat(app.get("/payments/" + longer.id()).text("status")).isEqualTo("approved");
    assertThat(square.heldAmounts()).containsExactly(usd(5000));
    assertThat(square.capturedAmounts()).containsExactly(usd(5000));
  }

  @Test
  void aHoldWhoseReplyWasLostIsVoided() {
    square.loseWebhooks();
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.DROP_REPLY);
    String id = hold(UNIQUE).expect(202).id();
    assertThat(square.heldAmounts()).containsExactly(usd(5000));
    hold(UNIQUE).expectProblem(409, "duplicate_reference");

    assertThat(app.post("/payments/" + id + "/cancel").expect(202).text("status"))
        .isEqualTo("canceling");

    app.awaitPayment(id, "canceled");
    assertThat(square.heldAmounts()).isEmpty();
    assertThat(app.events()).containsExactly("payment.canceled");
    assertThat(audit()).isEmpty();
  }

  @Test
  void aHoldThatReachesSquareAfterItsCancelIsVoidedToo() {
    square.parkBeforeNext(CREATE_PAYMENT);
    square.refuseUntilCleared(CREATE_PAYMENT, 503, "API_ERROR", "SERVICE_UNAVAILABLE");
    String id = hold(UNIQUE).expect(202).id();
    app.post("/payments/" + id + "/cancel").expect(202);
    app.awaitPayment(id, "canceled");

    square.releaseParked();

    eventually(
        () ->
            assertThat(square.payments())
                .map(payment -> payment.path("status").asText())
                .containsExactly("CANCELED"));
    assertThat(app.events()).containsExactly("payment.canceled");
  }

  @Test
  @RunsAlone
  void lateMoneyUnderAReferenceThatHasBeenUsedAgainNeedsAttention() {
    String charge =
        "{'amount':5000,'currency':'USD','source_id':'cnon:card-nonce-ok'," + UNIQUE + "}";
    square.parkBeforeNext(CREATE_PAYMENT);
    square.refuseUntilCleared(CREATE_PAYMENT, 503, "API_ERROR", "SERVICE_UNAVAILABLE");
    String first = app.underNewKey().post("/payments", charge).expect(202).id();
    app.advanceClock("PT61M");
    app.awaitPayment(first, "failed");
    square.clearFaults();
    app.underNewKey().post("/payments", charge).expect(201);

    square.releaseParked();

    assertThat(app.awaitAttention("late_payment").text("object_id")).isEqualTo(first);
    assertThat(app.events()).containsOnlyOnce("payment.completed");
  }

  @Test
  @RunsAlone
  void aHoldThatIsNeverAnsweredIsVoidedOnTime() {
    square.loseWebhooks();
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.DROP_REPLY);
    String id = hold("'hold_for':'PT20M'").expect(202).id();
    server.sql("update payment set tries = 20 where id = ?", id);
    int sent = square.calls(CREATE_PAYMENT).size();
    app.advanceClock("PT15M");
    eventually(() -> assertThat(square.calls(CREATE_PAYMENT)).hasSizeGreaterThan(sent));
    eventually(
        () ->
            assertThat(
                    server.sql("select id from payment where id = ? and leased_until is null", id))
                .hasSize(1));

    app.advanceClock("PT5M");

    app.awaitPayment(id, "canceled");
    assertThat(square.heldAmounts()).isEmpty();
  }
}
