package io.tillhouse.it.plan;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.it.harness.RunsAlone;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.api.Operation;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Plans as the timer runs them. */
@RunsAlone
class ScheduleIT extends PlanStory {
  @Test
  @AlsoOnH2
  void aWholePlanWithOneDeclineGivesExactlyItsEvents() {
    app.post("/webhooks/endpoints", "{'url':'%s','format':'surge'}", receiver.url()).expect(201);
    String plan = start(TIDES_WEEKLY + ",'release_after':50,'reference':'order-7'");
    String id = app.get(plan).id();
    assertThat(schedule(app.get(plan), "amount")).containsExactly("1334", "1333", "1333");

    advanceOnceDelivered("P7D");
    awaitPaid(plan, 2234);
    square.declineNext(CREATE_PAYMENT, "INSUFFICIENT_FUNDS");
    advanceOnceDelivered("P7D");
    app.awaitStatus(plan, "past_due");
    assertThat(app.owns("u1", "tides")).isFalse();
    assertThat(score()).isEqualTo(45);
    advanceOnceDelivered("P1D");
    assertThat(awaitPaid(plan, 3567).text("status")).isEqualTo("active");
    assertThat(app.owns("u1", "tides")).isTrue();
    advanceOnceDelivered("P6D");
    assertThat(schedule(app.awaitStatus(plan, "completed"), "status")).containsOnly("paid");

    assertThat(app.events())
        .containsExactly(
            "payment.completed",
            "payment_plan.activated",
            "debit.scheduled",
            "debit.scheduled",
            "debit.scheduled",
            "payment.completed",
            "payment_plan.installment_paid",
            "payment.failed",
            "payment_plan.past_due",
            "payment.completed",
            "payment_plan.installment_paid",
            "goods.release",
            "purchase.granted",
            "payment.completed",
            "payment_plan.installment_paid",
            "payment_plan.completed");
    assertThat(square.capturedAmounts()).containsExactly(usd(900), usd(1334), usd(1333), usd(1333));
    assertThat(keysSent())
        .as("each names its instalment and attempt, and ends in a part that cannot be guessed")
        .map(key -> key.replaceAll("plan_\\w+-(\\d-\\d)-\\w{9}", "$1"))
        .containsExactly("0-1", "1-1", "2-1", "2-2", "3-1");
    assertThat(
            square
                .calls(CREATE_PAYMENT)
                .get(1)
                .at("/request/customer_details/customer_initiated")
                .asText())
        .isEqualTo("false");
    assertThat(score()).isEqualTo(50);
    awaitQuiet();
    assertThat(audit()).isEmpty();
    assertSurgeHeard(app.get(plan));

    server.sql("update payment_plan set paid_amount = 4000 where id = ?", id);
    assertThat(audit()).containsExactly("shows 4000 paid, but its payments add up to 4900");
  }

  /**
   * Waits for pending deliveries first. A clock jump would end the lease of a delivery that is
   * under way, and the delivery would be sent twice.
   */
  private void advanceOnceDelivered(String duration) {
    eventually(() -> assertThat(app.list("/webhooks/deliveries?status=pending")).isEmpty());
    app.advanceClock(duration);
  }

  private void assertSurgeHeard(Answer plan) {
    Map<String, List<JsonNode>> heard =
        receiver.awaitCount(12).stream()
            .map(Receiver.Received::json)
            .collect(
                Collectors.groupingBy(
                    body -> body.path("eventType").asText(),
                    Collectors.mapping(body -> body.path("data"), Collectors.toList())));
    String ofPlan =
        "{\"resourceType\":\"payment_plan\",\"resourceId\":\""
            + plan.id()
            + "\",\"orderReference\":\"order-7\"";
    String ofFirst =
        "{\"resourceType\":\"installment\",\"resourceId\":\""
            + plan.text("schedule/0/id")
            + "\",\"orderReference\":\"order-7\"";
    assertThat(heard.get("payment.success"))
        .containsExactly(Answer.parse(ofPlan + ",\"amount\":4900,\"currency\":\"USD\"}"));
    assertThat(heard.get("goods.release")).containsExactly(Answer.parse(ofPlan + "}"));
    assertThat(heard.get("payment.failed"))
        .containsExactly(Answer.parse(ofPlan + ",\"reason\":\"insufficient_funds\"}"));
    assertThat(heard.get("debit.scheduled"))
        .hasSize(3)
        .contains(
            Answer.parse(
                ofFirst
                    + ",\"amount\":1334,\"currency\":\"USD\",\"dueAt\":\""
                    + plan.text("schedule/0/due_at")
                    + "\"}"));
    String paid =
        ofFirst
            + ",\"paymentPlanId\":\"%s\",\"customerId\":\"u1\",\"amount\":1334,\"currency\":\"USD\",\"processorReference\":\"%s\"}";
    assertThat(heard.get("installment.paid"))
        .hasSize(3)
        .containsExactlyInAnyOrderElementsOf(heard.get("payment_plan.installment_paid"))
        .contains(
            Answer.parse(
                paid.formatted(
                    plan.id(), square.payments("COMPLETED").get(1).path("id").asText())));
  }

  @Test
  void sixMonthsKeepTheirDayInTheTenantsZone() {
    ZoneId zone = ZoneId.of("America/Los_Angeles");
    app.patch("/settings", "{'time_zone':'%s','release_after':'paid_in_full'}", zone).expect(200);
    ZonedDateTime lateOnThe31st =
        ZonedDateTime.of(now().atZone(zone).getYear() + 1, 1, 31, 22, 0, 0, 0, zone);
    app.advanceClock(Duration.between(now(), lateOnThe31st).toString());

    String plan =
        start(
            "'amount':7000,'currency':'usd','deposit_amount':1000,'installments':6,'interval':'month'");

    assertThat(
            schedule(app.get(plan), "due_at").stream()
                .map(due -> Instant.parse(due).atZone(zone).getDayOfMonth()))
        .containsExactly(
            lateOnThe31st.plusMonths(1).toLocalDate().lengthOfMonth(), 31, 30, 31, 30, 31);
    for (int month = 1; month <= 6; month++) {
      assertThat(app.get(plan).text("released")).isEqualTo("false");
      app.advanceClock(untilNextDebit(plan).toString());
      awaitPaid(plan, 1000 + 1000L * month);
    }
    assertThat(app.get(plan).text("released")).isEqualTo("true");
    assertThat(square.capturedAmounts()).hasSize(7).containsOnly(usd(1000));
    assertThat(score()).isEqualTo(80);
  }

  @Test
  void aDeclineIsRetriedAfterOneThreeAndFiveDaysAndThenThePlanDefaults() {
    String plan = start(TIDES_WEEKLY);
    assertThat(app.owns("u1", "tides")).isTrue();
    square.failNext(CREATE_PAYMENT, Fault.Kind.DECLINE, 4);

    app.advanceClock("P7D");
    int failures = 0;
    for (int days : List.of(1, 3, 5)) {
      awaitFailures(++failures);
      assertThat(untilNextDebit(plan))
          .isBetween(Duration.ofDays(days).minusMinutes(1), Duration.ofDays(days));
      app.advanceClock("P" + days + "D");
    }

    Answer defaulted = app.awaitStatus(plan, "defaulted");
    assertThat(schedule(defaulted, "status")).containsExactly("failed", "canceled", "canceled");
    assertThat(defaulted.text("next_debit_at")).isNull();
    assertThat(app.owns("u1", "tides")).isFalse();
    assertThat(square.capturedAmounts()).containsExactly(usd(900));
    assertThat(app.events())
        .containsOnlyOnce("payment_plan.past_due")
        .endsWith("payment.failed", "payment_plan.defaulted", "purchase.revoked");
    assertThat(score()).isEqualTo(10);
    assertThat(audit()).isEmpty();
    app.buy("tides", "u1", square.cardToken()).expect(201);
  }

  @Test
  void afterDowntimeACardIsDebitedOnceADay() {
    String first = start(TIDES_WEEKLY);
    app.underNewKey()
        .post(
            "/payment-plans",
            "{'customer':%s,'payment_method_id':'%s','amount':500,'currency':'USD','deposit_amount':0,'installments':1,'interval':'week'}",
            App.customer("u1"),
            app.get(first).text("payment_method_id"))
        .expect(201);

    app.advanceClock("P30D");
    for (int day = 1; day <= 4; day++) {
      int debits = day;
      eventually(() -> assertThat(app.list("/payments?status=completed")).hasSize(1 + debits));
      // Wait until each plan has either been postponed or is not due until tomorrow.
      eventually(
          () ->
              assertThat(
                      server.sql(
                          "select id from payment_plan where tenant_id = ? and due_at <= ? and tries = 0",
                          app.tenantId(),
                          now()))
                  .isEmpty());
      assertThat(square.capturedAmounts()).hasSize(1 + day);
      app.advanceClock("P1D");
    }

    assertThat(app.each("/payment-plans", "status")).containsOnly("completed");
  }

  @Test
  void anUnknownOutcomeIsSentAgainUnderItsKeyAndBlocksEverythingElse() {
    String plan = start(TIDES_WEEKLY);
    square.awaitWebhooks();
    // Keep both webhooks and reconciliation from revealing the outcome.
    square.lagListsBy(Duration.ofDays(1)).loseWebhooks();
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.DROP_REPLY);
    app.advanceClock("P7D");
    eventually(() -> assertThat(keysSent()).hasSizeGreaterThan(2));

    app.underNewKey().post(plan + "/pay-off").expectProblem(409, "invalid_state");
    app.post(plan + "/cancel").expectProblem(409, "invalid_state");
    square.clearFaults();
    app.advanceClock("PT10M");

    assertThat(schedule(awaitPaid(plan, 2234), "status"))
        .containsExactly("paid", "scheduled", "scheduled");
    assertThat(Set.copyOf(keysSent())).hasSize(2);
    assertThat(square.capturedAmounts()).containsExactly(usd(900), usd(1334));
  }

  @Test
  void aDeclineThatIsTheSellersFaultDoesNotMakeTheBuyerLate() {
    String plan = start(TIDES_WEEKLY);
    square.declineNext(CREATE_PAYMENT, "PAYMENT_LIMIT_EXCEEDED");

    app.advanceClock("P7D");

    app.awaitAttention("debit_refused");
    assertThat(app.only("/payments?status=failed").text("failure/code"))
        .isEqualTo("seller_refused");
    assertThat(app.get(plan).text("status")).isEqualTo("active");
    assertThat(square.capturedAmounts()).containsExactly(usd(900));
  }

  @Test
  void aProviderThatRefusesTheSellerDoesNotMakeTheBuyerLate() {
    String plan = start(TIDES_WEEKLY);
    square.refuseNext(CREATE_PAYMENT, 403, "AUTHENTICATION_ERROR", "INSUFFICIENT_SCOPES");
    app.advanceClock("P7D");
    app.awaitAttention("debit_refused");
    assertThat(app.get(plan).text("status")).isEqualTo("active");

    app.connect(square, square.accessToken(), ",'enabled':false").expect(200);
    app.advanceClock("P1D");

    awaitPaid(plan, 2234);
    assertThat(score()).isEqualTo(55);
    assertThat(app.list("/attention")).isEmpty();
  }

  @Test
  void aDebitThatNeverArrivedIsNotResentOnceThePlanHasEnded() {
    String plan = start(TIDES_WEEKLY);
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY);
    app.advanceClock("P7D");
    eventually(() -> assertThat(keysSent()).hasSizeGreaterThan(1));

    app.refundAll(app.get(plan).text("deposit_payment_id")).expect(201);
    app.awaitStatus(plan, "canceled");
    app.advanceClock("PT5M");

    eventually(
        () ->
            assertThat(app.each("/payments?status=failed", "failure/code"))
                .containsExactly("payment_canceled"));
    assertThat(square.calls(Operation.CANCEL_PAYMENT_BY_IDEMPOTENCY_KEY)).isNotEmpty();
    assertThat(square.payments()).hasSize(1);
  }

  @Test
  void newCardsThatAreDeclinedUseUpNoRetry() {
    String plan = start(TIDES_WEEKLY);
    square.failNext(CREATE_PAYMENT, Fault.Kind.DECLINE, 5);
    app.advanceClock("P7D");
    String retryAt = app.awaitStatus(plan, "past_due").text("next_debit_at");

    for (int card = 1; card <= 4; card++) {
      app.post(plan + "/payment-method", "{'source_id':'%s'}", square.cardToken()).expect(200);
      awaitFailures(1 + card);
    }

    assertThat(app.get(plan).text("next_debit_at")).isEqualTo(retryAt);
    app.advanceClock("P1D");
    awaitPaid(plan, 2234);
  }
}
