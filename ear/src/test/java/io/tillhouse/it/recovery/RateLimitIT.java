package io.tillhouse.it.recovery;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CANCEL_PAYMENT_BY_IDEMPOTENCY_KEY;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.LIST_PAYMENTS;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CREATE_REFUND;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.LIST_REFUNDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.RunsAlone;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How many calls recovery makes, and how it bears a provider that asks for fewer. */
@RunsAlone
class RateLimitIT extends Story {
  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final String CARD = "cnon:card-nonce-ok";

  private static List<JsonNode> withStatus(List<JsonNode> calls, int status) {
    return calls.stream().filter(call -> call.path("status").asInt() == status).toList();
  }

  private void stopReconciling() {
    server.sql("update provider_account set due_at = null where tenant_id = ?", app.tenantId());
  }

  private void ringUp(int sales) {
    IntStream.range(0, sales).forEach(i -> square.ringUpTillSaleWithoutOrder(350));
  }

  /** Leaves payments pending that Square has not answered. */
  private void strand(int payments) {
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY);
    IntStream.range(0, payments).forEach(i -> app.charge(350, CARD).expect(202));
  }

  /** Shows that the timer has run twice, and that it serves other accounts. */
  private void recoverAtAnotherAccount() {
    SquareMerchant other = App.newMerchant(server, "USD");
    App neighbour = App.sellingThrough(server, other);
    other.failNext(CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY, 2);
    neighbour.awaitPayment(neighbour.charge(100, CARD).expect(202).id(), "completed");
    retire(neighbour);
  }

  @Test
  void anAccountThatSquareLimitsWaitsAndNoOtherDoes() {
    square.limitRate(0, MINUTE, MINUTE);
    int before = square.calls().size();
    assertThat(atOnce(12, i -> app.charge(100, CARD))).extracting(Answer::status).containsOnly(202);

    recoverAtAnotherAccount();
    assertThat(square.calls()).as("only the requests' own").hasSize(before + 12);

    square.clearFaults();
    app.charge(100, CARD).expect(201);
    assertThat(app.list("/payments?status=pending")).hasSize(12);
    app.advanceClock("PT61S");
    eventually(() -> assertThat(app.list("/payments?status=completed")).hasSize(13));
    assertThat(square.capturedAmounts()).hasSize(13);
  }

  @Test
  @OnlyInFullRun
  void anAccountThatPaystackLimitsWaitsAndTheTenantsOtherDoesNot() {
    PaystackBusiness paystack = app.connectPaystack("NGN");
    app.addCourse("lagoon", 500_000, "NGN");
    paystack.limitRate(0, MINUTE, MINUTE);
    Answer checkout = app.checkOut("lagoon", "u1").expect(202);
    int calls = paystack.calls().size();

    square.failNext(CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY, 2);
    app.awaitPayment(app.charge(100, CARD).expect(202).id(), "completed");
    assertThat(paystack.calls()).hasSize(calls);

    paystack.clearFaults();
    app.advanceClock("PT61S");
    eventually(() -> assertThat(app.get("/checkouts/" + checkout.id()).text("url")).isNotNull());
    app.post("/checkouts/" + checkout.id() + "/cancel").expect(200);
  }

  @Test
  @AlsoOnH2
  void oneReadingOfTheListServesAllStuckPaymentsAndGoesOnAfterA429() {
    square.loseWebhooks();
    square.limitPagesTo(5);
    stopReconciling();
    ringUp(50);
    square.dropNextReplyTo(CREATE_PAYMENT);
    strand(10);
    square.limitRate(6, Duration.ofDays(1), MINUTE);
    eventually(() -> assertThat(withStatus(square.calls(), 429)).isNotEmpty());
    recoverAtAnotherAccount();

    square.limitRate(6, Duration.ofDays(1), MINUTE);
    app.advanceClock("PT61M");
    eventually(() -> assertThat(withStatus(square.calls(LIST_PAYMENTS), 429)).hasSize(1));
    eventually(
        () ->
            assertThat(
                    server.sql(
                        "select id from payment_search where tenant_id = ? and leased_until is null",
                        app.tenantId()))
                .hasSize(1));
    square.clearFaults();
    app.advanceClock("PT61S");

    eventually(() -> assertThat(app.list("/payments?status=failed")).hasSize(9));
    eventually(() -> assertThat(app.list("/payments?status=completed")).hasSize(1));
    assertThat(withStatus(square.calls(LIST_PAYMENTS), 200)).hasSizeBetween(11, 12);
    assertThat(square.calls(LIST_PAYMENTS)).allMatch(call -> call.path("query").has("end_time"));
    assertThat(square.calls(CANCEL_PAYMENT_BY_IDEMPOTENCY_KEY)).hasSize(9);

    app.advanceClock("PT31M");
    eventually(
        () ->
            assertThat(
                    server.sql("select id from payment_search where tenant_id = ?", app.tenantId()))
                .isEmpty());
  }

  @Test
  void aPaymentThatTheListShowsLateIsSoughtAgain() {
    square.loseWebhooks();
    square.lagListsBy(Duration.ofDays(1));
    stopReconciling();
    square.dropNextReplyTo(CREATE_PAYMENT);
    strand(1);
    app.advanceClock("PT61M");
    eventually(
        () ->
            assertThat(withStatus(square.calls(CANCEL_PAYMENT_BY_IDEMPOTENCY_KEY), 400))
                .isNotEmpty());

    square.lagListsBy(Duration.ZERO);

    app.awaitPayment(app.only("/payments").id(), "completed");
  }

  @Test
  @OnlyInFullRun
  void fortyStuckPaymentsAmongTwoThousandSalesEndAtTenCallsASecond() {
    square.loseWebhooks();
    stopReconciling();
    ringUp(2000);
    strand(40);
    square.limitRate(10, Duration.ofSeconds(1));

    app.advanceClock("PT61M");

    eventually(() -> assertThat(app.list("/payments?status=failed")).hasSize(40));
    assertThat(square.calls(LIST_PAYMENTS)).hasSizeLessThan(30);
  }

  @Test
  void reconciliationReadsOnFromThePageThatWasRefused() {
    square.loseWebhooks();
    square.pay(app.checkOut("tides", "u1").text("url"));
    ringUp(9);
    square.limitPagesTo(2);
    // The fees arrive first, because each moves its payment in the list.
    square.advanceClock(MINUTE);
    square.limitRate(3, Duration.ofDays(1), Duration.ofSeconds(2));

    app.advanceClock("PT61M");
    eventually(() -> assertThat(withStatus(square.calls(LIST_PAYMENTS), 429)).isNotEmpty());
    square.clearFaults();

    app.awaitOwns("u1", "tides");
    eventually(() -> assertThat(withStatus(square.calls(LIST_PAYMENTS), 200)).hasSize(5));
    assertThat(withStatus(square.calls(LIST_PAYMENTS), 200))
        .as("only the first page is asked for without a cursor")
        .filteredOn(call -> !call.path("query").has("cursor"))
        .hasSize(1);
  }

  @Test
  void aLostPaystackRefundIsSoughtAmongItsOwnPaymentsRefundsOnly() {
    PaystackBusiness paystack = app.connectPaystack("NGN");
    paystack.loseWebhooks();
    Answer paid =
        app.underNewKey()
            .post(
                "/payments",
                "{'customer':%s,'amount':500000,'currency':'NGN','source_id':'%s'}",
                App.customer("u1"),
                paystack.authorizationFor("u1@example.com"))
            .expect(201);
    paystack.dropNextReplyTo(CREATE_REFUND);

    String refund = app.refund(paid.id(), 100_000).expect(202).id();

    eventually(
        () -> assertThat(app.get("/refunds/" + refund).text("provider_refund_id")).isNotNull());
    assertThat(paystack.refunds()).hasSize(1);
    assertThat(paystack.calls(LIST_REFUNDS))
        .extracting(call -> call.at("/query/transaction").asText())
        .containsExactly(paid.text("provider_payment_id"));
    server.sql("update refund set due_at = null where tenant_id = ?", app.tenantId());
  }
}
