package io.tillhouse.it.recovery;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CANCEL_PAYMENT_BY_IDEMPOTENCY_KEY;
import static io.tillhouse.sandbox.api.Operation.COMPLETE_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.BothWays;
import io.tillhouse.it.app.Timing;
import io.tillhouse.it.harness.RunsAlone;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work whose outcome stays unknown, and webhooks that never come. */
class RecoveryIT extends BothWays {
  private void squareIsDownFor(Operation... operations) {
    Stream.of(operations)
        .forEach(
            operation ->
                square.refuseUntilCleared(operation, 503, "API_ERROR", "SERVICE_UNAVAILABLE"));
  }

  /** Makes Tillhouse give up on a payment while its first request is still on the way to Square. */
  private Answer givenUp(Supplier<Answer> request) {
    square.parkBeforeNext(CREATE_PAYMENT);
    squareIsDownFor(CREATE_PAYMENT);
    Answer payment = request.get().expect(202);
    app.advanceClock("PT61M");
    assertThat(app.awaitPayment(payment.id(), "failed").text("failure/code"))
        .isEqualTo("provider_unavailable");
    assertThat(square.calls(CANCEL_PAYMENT_BY_IDEMPOTENCY_KEY)).isNotEmpty();
    return payment;
  }

  @Test
  @RunsAlone
  void afterAnHourAPaymentIsLookedUpAndNotSentAgain() {
    square.loseWebhooks();
    square.dropNextReplyTo(CREATE_PAYMENT);
    squareIsDownFor(CREATE_PAYMENT);
    // Reconciliation would also find the payment, so turn reconciliation off.
    server.sql("update provider_account set due_at = null where tenant_id = ?", app.tenantId());
    Answer payment = app.buy("tides", "u1", square.cardToken()).expect(202);

    app.advanceClock("PT61M");

    app.awaitPayment(payment.id(), "completed");
    assertThat(app.owns("u1", "tides")).isTrue();
    assertThat(square.capturedAmounts()).containsExactly(usd(4900));
  }

  @Test
  @RunsAlone
  void aHoldThatLandsAfterWeGaveUpIsVoided() {
    square.turnOff(Switch.CANCEL_BY_KEY_BLOCKS_LATE_CREATE);
    Answer payment = givenUp(() -> app.buy("tides", "u1", square.cardToken()));

    square.releaseParked();

    eventually(() -> assertThat(square.payments("CANCELED")).hasSize(1));
    assertThat(app.get("/payments/" + payment.id()).text("status")).isEqualTo("failed");
    assertThat(app.owns("u1", "tides")).isFalse();
  }

  @Test
  @RunsAlone
  void aChargeThatLandsAfterWeGaveUpNeedsAttentionAndCanBeRefunded() {
    square.turnOff(Switch.CANCEL_BY_KEY_BLOCKS_LATE_CREATE);
    Answer payment = givenUp(() -> app.charge(2500, square.cardToken()));

    square.releaseParked();

    assertThat(app.awaitAttention("late_payment").text("object_id")).isEqualTo(payment.id());
    awaitQuiet();
    assertThat(audit()).containsExactly("charged the buyer $25.00, but delivered nothing");
    app.refundAll(payment.id()).expect(201);
    eventually(() -> assertThat(app.list("/attention")).isEmpty());
    assertThat(audit()).isEmpty();
  }

  @Test
  @RunsAlone
  void aChargeStillOnItsWayWhenWeGiveUpIsNeverSilentlyKept() {
    givenUp(() -> app.charge(2500, square.cardToken()));

    square.releaseParked();

    eventually(
        () ->
            assertThat(square.calls(CREATE_PAYMENT))
                .anyMatch(call -> Set.of(200, 400).contains(call.path("status").asInt())));
    awaitQuiet();
    assertThat(app.each("/attention", "reason")).hasSameSizeAs(square.capturedAmounts());
  }

  @Test
  @RunsAlone
  void whatStaysUnknownForADayNeedsAttentionUntilItEnds() {
    squareIsDownFor(COMPLETE_PAYMENT);
    Answer payment = app.buy("tides", "u1", square.cardToken()).expect(202);

    pass(Duration.ofHours(25));

    assertThat(app.awaitAttention("stuck").text("object_id")).isEqualTo(payment.id());
    square.clearFaults();
    app.advanceClock("PT1H");
    app.awaitOwns("u1", "tides");
    eventually(() -> assertThat(app.list("/attention")).isEmpty());
  }

  @Test
  @RunsAlone
  void reconciliationFindsOnEveryPageWhatNoWebhookTold() {
    square.loseWebhooks();
    square.limitPagesTo(2).insertEmptyPages();
    String atFormerLocation = app.checkOut("tides", "u5").text("url");
    String branch = square.addLocation();
    app.put(
            "/providers/square",
            "{'application_id':'a','access_token':'%s','location_id':'%s','webhook_signature_key':'%s','environment':'sandbox'}",
            square.accessToken(),
            branch,
            square.webhookSignatureKey())
        .expect(200);
    List<String> paid =
        IntStream.range(0, 5)
            .mapToObj(
                i -> square.pay(app.checkOut("tides", "u" + i).text("url")).path("id").asText())
            .toList();
    square
        .keepRefundsPending()
        .completeRefund(square.refundInDashboard(paid.get(0), 4900).path("id").asText());
    square.moveDispute(square.openDispute(paid.get(1)).path("id").asText(), "LOST");
    square.refundInDashboard(square.ringUpTillSaleAt(branch, 350).path("id").asText(), 100);
    square.pay(atFormerLocation);
    // Wait for the fees first. A fee that arrives while the audit is paging through Square's list
    // moves its payment to a page that has already been read.
    square.awaitWebhooks();
    assertThat(audit())
        .hasSize(6)
        .allMatch(difference -> difference.contains("is not recorded here"));

    app.advanceClock("PT61M");

    eventually(
        () ->
            assertThat(app.each("/purchases?status=revoked", "customer_id"))
                .containsExactlyInAnyOrder("u0", "u1"));
    assertThat(app.list("/purchases?status=active")).hasSize(4);
    assertThat(app.list("/payments")).hasSize(6);
    assertThat(audit()).isEmpty();
  }

  @Test
  void workInFlightFinishesOnTheAccountThatItBeganOn() {
    Answer hold = app.hold(5000, square.cardToken());
    String card =
        app.post("/customers/u9/payment-methods", "{'source_id':'%s'}", square.cardToken()).id();
    squareIsDownFor(COMPLETE_PAYMENT);
    Answer course = app.buy("tides", "u1", square.cardToken()).expect(202);
    SquareMerchant next = App.newMerchant(server, "USD");

    app.connect(next).expect(200);
    square.clearFaults();

    app.awaitOwns("u1", "tides");
    app.post("/payments/" + hold.id() + "/capture").expect(200);
    app.refund(course.id(), 100).expect(201);
    app.underNewKey()
        .post("/payments", "{'amount':700,'currency':'USD','payment_method_id':'%s'}", card)
        .expect(201);
    app.charge(300, next.cardToken()).expect(201);
    assertThat(square.capturedAmounts()).containsExactly(usd(5000), usd(4900), usd(700));
    assertThat(next.capturedAmounts()).containsExactly(usd(300));
  }

  @Test
  void workWaitsOutRevokedCredentials() {
    Answer hold = app.hold(5000, square.cardToken());
    square.disconnect();
    app.awaitAttention("credentials_rejected");

    app.charge(300, square.cardToken()).expectProblem(502, "provider_rejected");
    app.post("/payments/" + hold.id() + "/capture").expect(202);
    app.connect(square, square.issueToken(), "").expect(200);

    app.awaitPayment(hold.id(), "completed");
    assertThat(square.capturedAmounts()).containsExactly(usd(5000));
  }

  @Test
  @RunsAlone
  void whileSquareHangsNoConnectionIsHeldAndTheRestIsAnswered() {
    square.loseWebhooks();
    JsonNode paid = square.pay(app.checkOut("tides", "u1").text("url"));
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.HANG_BEFORE);

    // More calls than the pool has connections.
    var charges = Timing.meanwhile(() -> atOnce(48, i -> app.charge(100, "cnon:card-nonce-ok")));

    eventually(() -> assertThat(square.parked(CREATE_PAYMENT)).hasSizeGreaterThanOrEqualTo(48));
    eventually(() -> assertThat(server.connectionsInUse()).isZero());
    assertThat(charges).as("the calls are still waiting").isNotDone();
    deliver(square, eventAbout(paid, "e1")).expect(200);
    app.awaitOwns("u1", "tides");
    assertThat(charges.join()).extracting(Answer::status).containsOnly(202);
    square.clearFaults();
    eventually(() -> assertThat(app.list("/payments?status=completed")).hasSize(49));
    assertThat(square.capturedAmounts()).hasSize(49);
  }

  @Test
  void theAuditNamesEachKindOfDifference() {
    square.loseWebhooks();
    Answer refunded = app.buy("tides", "u1", square.cardToken());
    Answer withoutGoods = app.buy("tides", "u2", square.cardToken());
    Answer unpaid = app.buy("tides", "u3", square.cardToken());
    assertThat(audit()).isEmpty();

    square.keepRefundsPending().refundInDashboard(refunded.text("provider_payment_id"), 100);
    server.sql("delete from purchase where payment_id = ?", withoutGoods.id());
    server.sql(
        "update payment set status = 'CANCELED', provider_state = 'CANCELED' where id = ?",
        unpaid.id());

    assertThat(audit())
        .satisfiesExactly(
            state ->
                assertThat(state)
                    .isEqualTo("is canceled here, but completed for $49.00 at the provider"),
            goods ->
                assertThat(goods).isEqualTo("delivered the goods, but the buyer is not charged"),
            charge ->
                assertThat(charge).isEqualTo("charged the buyer $49.00, but delivered nothing"),
            refund ->
                assertThat(refund).startsWith("has the refunds [] here").contains("$1.00 pending"));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  @RunsAlone
  void squaresOwnEventsShuffledRepeatedAndThinnedEndTheSame(long seed) {
    square.loseWebhooks();
    String paid = square.pay(app.checkOut("tides", "u1").text("url")).path("id").asText();
    square
        .keepRefundsPending()
        .completeRefund(square.refundInDashboard(paid, 900).path("id").asText());
    square.moveDispute(square.openDispute(paid).path("id").asText(), "LOST");
    square.awaitWebhooks();
    Random random = new Random(seed);
    List<JsonNode> events =
        new ArrayList<>(
            square.events().stream()
                .flatMap(event -> Collections.nCopies(random.nextInt(3), event).stream())
                .toList());
    Collections.shuffle(events, random);

    atOnce(
        events.size(),
        i ->
            deliver(square, copyOf(events.get(i)).put("event_id", "e" + i).toString()).expect(200));
    app.advanceClock("PT61M");

    eventually(() -> assertThat(audit()).isEmpty());
    awaitInbox(app);
    assertThat(app.only("/payments").number("refunded_amount")).isEqualTo(900);
    assertThat(app.events())
        .containsOnlyOnce(
            "payment.completed",
            "purchase.granted",
            "payment.refunded",
            "payment.disputed",
            "payment.dispute_lost",
            "purchase.revoked");
  }

  @Test
  @RunsAlone
  void movingTheClockLetsWorkThatIsUnderWayFinish() {
    square.loseWebhooks();
    squareIsDownFor(CREATE_PAYMENT);
    Answer payment = app.charge(100, square.cardToken()).expect(202);
    square.delayNextReplyTo(CANCEL_PAYMENT_BY_IDEMPOTENCY_KEY, Duration.ofMillis(500));
    app.advanceClock("PT61M");
    eventually(() -> assertThat(square.calls(CANCEL_PAYMENT_BY_IDEMPOTENCY_KEY)).isNotEmpty());

    app.advanceClock("PT1M");

    app.awaitPayment(payment.id(), "failed");
    assertThat(square.calls(CANCEL_PAYMENT_BY_IDEMPOTENCY_KEY)).hasSize(1);
  }
}
