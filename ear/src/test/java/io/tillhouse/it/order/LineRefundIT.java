package io.tillhouse.it.order;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.testing.Amount;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Refunding lines, and what that does to the goods and the tax. */
class LineRefundIT extends OrderStory {
  @Test
  @AlsoOnH2
  void aLineReturnsItsShareAndRevokesOnlyItself() {
    app.patch("/products/mug", "{'stock':3}").expect(200);
    String payment = pay("u1", CART).expect(201).id();

    Answer refund =
        refundLines(payment, "{'product_id':'tides'},{'id':'line_3','quantity':1}").expect(201);

    assertThat(List.of(refund.number("amount"), refund.number("lines/0/tax")))
        .containsExactly(5751L, 441L);
    awaitOwned("u1", "mug×2", "stars×1");
    assertThat(app.events()).containsOnlyOnce("purchase.revoked", "purchase.updated");
    assertThat(app.get("/products/mug").number("stock_left")).isEqualTo(1);
    assertThat(List.of(booked("tax"), booked("refunds"))).containsExactly(180L, 5310L);
    refundLines(payment, "{'product_id':'tides'}")
        .expectProblem(422, "refund_exceeds_balance", "lines[0]");
    refundLines(payment, "{'product_id':'mug','quantity':3}")
        .expectProblem(422, "refund_exceeds_balance", "lines[0].quantity");
    refundLines(payment, "{'id':'line_9'}").expectInvalid("lines[0].id");
    refundLines(payment, "{}").expectInvalid("lines[0]");
    refundLines(payment, "{'id':'line_3'},{'product_id':'mug'}").expectInvalid("lines[1]");
    assertAllIsWell();

    pay("u1", "'product_id':'tides'").expect(201);
    app.refundAll(payment).expect(201);
    awaitOwned("u1", "tides×1");
    assertThat(refundedAtSquare()).containsExactly(5751L, TOTAL - 5751);
    assertThat(booked("tax")).isEqualTo(490);
  }

  @Test
  void racingRefundsReturnEachUnitOnce() {
    String payment = pay("u1", CART).expect(201).id();

    List<Answer> answers =
        atOnce(6, i -> refundLines(payment, "{'product_id':'mug','quantity':1}"));

    assertThat(answers).map(Answer::status).containsExactlyInAnyOrder(201, 201, 201, 422, 422, 422);
    awaitOwned("u1", "stars×1", "tides×1");
    assertThat(refundedAtSquare()).containsExactly(900L, 900L, 900L);
    assertAllIsWell();
  }

  @Test
  void aRefundThatFailsLeavesTheLineToBeRefundedAgain() {
    square.keepRefundsPending();
    String payment = pay("u1", CART).expect(201).id();
    Answer refund = refundLines(payment, "{'product_id':'stars'}").expect(201);
    refundLines(payment, "{'product_id':'stars'}").expectProblem(422, "refund_exceeds_balance");

    square.rejectRefund(refund.text("provider_refund_id"));

    app.awaitAttention("refund_failed");
    assertThat(owned("u1")).hasSize(3);
    assertThat(booked("tax")).isEqualTo(TAX);
    assertThat(refundLines(payment, "{'product_id':'stars'}").expect(201).number("amount"))
        .isEqualTo(1980);
  }

  @Test
  void linesOfASplitSaleComeFromTheNewestPaymentFirst() {
    String giftCard = payByGiftCardAndCard();

    refundLines(giftCard, "{'product_id':'tides'}").expect(201);

    awaitOwned("u1", "mug×3", "stars×1");
    assertThat(refundedAtSquare()).containsExactly(3531L, 1320L);
    awaitTax(180);
    assertAllIsWell();
    refundLines(giftCard, "{'product_id':'stars'},{'product_id':'mug'}").expect(201);
    awaitOwned("u1");
    awaitTax(0);
    assertThat(booked("refunds")).isEqualTo(booked("sales"));
  }

  @Test
  void askingAgainForALineWhoseRefundFailedInPartTakesOnlyTheRest() {
    String giftCard = payByGiftCardAndCard();
    square.keepRefundsPending();
    Answer first = refundLines(giftCard, "{'product_id':'tides'}").expect(201);
    square.completeRefund(first.text("provider_refund_id"));
    square.rejectRefund(app.only("/refunds?payment_id=" + giftCard).text("provider_refund_id"));
    assertThat(app.awaitAttention("refund_failed").text("detail")).contains("lines again");
    assertThat(owned("u1")).hasSize(3);

    Answer rest = refundLines(giftCard, "{'product_id':'tides'}").expect(201);
    square.completeRefund(rest.text("provider_refund_id"));

    assertThat(rest.number("amount")).isEqualTo(1320);
    awaitOwned("u1", "mug×3", "stars×1");
    awaitTax(180);
    assertAllIsWell();
  }

  @Test
  void aRefundOfSeveralPaymentsIsUnknownUntilAllAreAnswered() {
    String giftCard = payByGiftCardAndCard();
    square.passNext(Operation.REFUND_PAYMENT, 1);
    square.failUntilCleared(Operation.REFUND_PAYMENT, Fault.Kind.BAD_GATEWAY);

    refundLines(giftCard, "{'product_id':'tides'}").expect(202);

    assertThat(owned("u1")).hasSize(3);
    square.clearFaults();
    awaitOwned("u1", "mug×3", "stars×1");
    assertThat(refundedAtSquare()).containsExactly(3531L, 1320L);
  }

  @Test
  void aSecondPaymentOnASplitSaleChangesNeitherItsTaxNorItsLines() {
    String giftCard = payByGiftCardAndCard();
    square.paying(app.only("/checkouts").text("url")).regardless().amount(TOTAL).pay();
    app.awaitAttention("duplicate_payment");
    assertThat(booked("tax")).isEqualTo(TAX);

    refundLines(giftCard, "{'product_id':'tides'}").expect(201);

    awaitOwned("u1", "mug×3", "stars×1");
    awaitTax(180);
    assertThat(refundedAtSquare()).containsExactly(3531L, 1320L);
    assertThat(app.each("/attention", "reason")).containsExactly("duplicate_payment");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFreeLineOutlastsTheRefundOfAllThePaidOnes(boolean inAPlan) {
    app.put("/coupons/ten", "{'percent_off':100,'product_ids':['stars']}").expect(200);
    String payment = inAPlan ? paidOffPlan() : pay("u1", CART).expect(201).id();

    refundLines(payment, "{'product_id':'tides'},{'product_id':'mug'}").expect(201);

    eventually(() -> assertThat(booked("refunds")).isEqualTo(booked("sales")));
    assertThat(owned("u1")).containsExactly("stars×1");
    assertAllIsWell();
  }

  @Test
  void aPlanBooksTaxAsItIsPaidAndRefundsLinesOnceItIsPaidOff() {
    Answer plan = startPlan();
    String deposit = plan.text("deposit_payment_id");
    assertThat(plan.number("order/total")).isEqualTo(TOTAL);
    assertThat(owned("u1")).hasSize(3);
    assertThat(booked("tax")).isEqualTo(TAX * 2 / 3);
    refundLines(deposit, "{'product_id':'tides'}").expectProblem(409, "invalid_state", "lines");

    app.underNewKey().post("/payment-plans/" + plan.id() + "/pay-off");
    awaitTax(TAX);
    refundLines(deposit, "{'product_id':'tides'}").expect(201);

    awaitOwned("u1", "mug×3", "stars×1");
    assertThat(refundedAtSquare()).containsExactly(3177L, 1674L);
    awaitTax(180);
    assertAllIsWell();
  }

  @Test
  void aLostDisputeTakesItsTaxBack() {
    Answer payment = pay("u1", CART).expect(201);
    String dispute = square.openDispute(payment.text("provider_payment_id")).path("id").asText();
    app.awaitAttention("dispute_open");
    refundLines(payment.id(), "{'product_id':'stars'}").expectProblem(409, "refund_refused");

    square.moveDispute(dispute, "LOST");

    awaitOwned("u1");
    assertThat(List.of(booked("tax"), booked("disputes"))).containsExactly(0L, TOTAL - TAX);
    assertAllIsWell();
  }

  @Test
  void aSaleFromBeforeOrdersHadLinesIsOneLine() {
    Answer payment = pay("u1", "'product_id':'mug'").expect(201);
    for (String table : List.of("payment", "sale_order")) {
      server.sql("update " + table + " set pricing = null where tenant_id = ?", app.tenantId());
    }
    assertThat(app.get("/payments/" + payment.id()).text("order")).isNull();

    assertThat(refundLines(payment.id(), "{'product_id':'mug'}").expect(201).number("amount"))
        .isEqualTo(1000);

    awaitOwned("u1");
    refundLines(app.charge(500, square.cardToken()).id(), "{'id':'line_1'}").expectInvalid("lines");
  }

  @Test
  void theReportGivesEachRateForDaysInTheTenantsZone() {
    app.patch("/settings", "{'time_zone':'Pacific/Kiritimati','tax_rounding':'down'}").expect(200);
    app.patch("/products/tides", "{'amount':4999}").expect(200);
    refundLines(pay("u1", "'product_id':'tides'").id(), "{'id':'line_1'}").expect(201);
    pay("u2", "'product_id':'tides'").expect(201);
    awaitOwned("u1");

    List<LocalDate> days =
        app.each("/ledger/entries?account=tax", "effective_at").stream()
            .map(at -> LocalDate.ofInstant(Instant.parse(at), ZoneId.of("Pacific/Kiritimati")))
            .sorted()
            .toList();
    Answer report =
        app.get("/reports/tax?from=%s&to=%s".formatted(days.get(0), days.get(2))).expect(200);

    assertThat(
            Stream.of("sales", "tax_collected", "returns", "tax_returned", "net", "tax")
                .map(field -> report.number("data/0/" + field)))
        .containsExactly(9998L, 998L, 4999L, 499L, 4999L, 499L);
    assertThat(app.get("/reports/tax?to=" + days.get(0).minusDays(1)).json().path("data"))
        .isEmpty();
    app.get("/reports/tax?from=2026-02-01&to=2026-01-31").expectInvalid("from");
  }

  /** Sells seeded carts, and refunds each by units and by amounts until nothing is left. */
  @ParameterizedTest
  @ValueSource(strings = {"JPY", "USD"})
  void anySeriesOfRefundsReturnsWhatWasPaidAndEmptiesTheTaxAccount(String currency) {
    square = App.newMerchant(server, currency);
    app.connect(square).expect(200);
    Random dice = new Random(currency.hashCode());
    app.put("/tax-rates/added", "{'percent':'8.875'}").expect(200);
    app.patch("/products/mug", "{'tax_rate_id':'added'}").expect(200);
    for (int sale = 0; sale < 3; sale++) {
      for (String id : List.of("tides", "stars", "mug")) {
        app.patch(
                "/products/" + id,
                "{'amount':%d,'currency':'%s'}",
                1000 + dice.nextInt(9000),
                currency)
            .expect(200);
      }
      String payment = pay("u" + sale, CART).expect(201).id();
      List<String> units = new ArrayList<>(List.of("tides", "stars", "mug", "mug", "mug"));
      Collections.shuffle(units, dice);
      for (String unit : units) {
        if (dice.nextInt(3) == 0) {
          app.refund(payment, 1 + dice.nextInt(200)).expect(201);
        }
        refundLines(payment, "{'product_id':'" + unit + "','quantity':1}").expect(201);
      }
      awaitOwned("u" + sale);
    }

    awaitTax(0);
    assertThat(refundedAtSquare().stream().mapToLong(Long::longValue).sum())
        .isEqualTo(square.capturedAmounts().stream().mapToLong(Amount::minorUnits).sum());
    eventually(() -> assertThat(booked("refunds")).isEqualTo(booked("sales")));
    assertAllIsWell();
  }

  /** Returns the gift card's payment, of $60. The card's is the newer, of $35.31. */
  private String payByGiftCardAndCard() {
    String url = checkOut("u1", CART).text("url");
    square.paying(url).giftCard(6000).pay();
    eventually(() -> assertThat(app.list("/payments?status=completed")).hasSize(1));
    String giftCard = app.only("/payments").id();
    assertThat(booked("tax")).isZero();
    square.pay(url);
    awaitTax(TAX);
    return giftCard;
  }

  private Answer startPlan() {
    return app.startPlan(
            square.cardToken(), CART + ",'deposit_amount':6354,'installments':2,'interval':'week'")
        .expect(201);
  }

  private String paidOffPlan() {
    Answer plan = startPlan();
    app.underNewKey().post("/payment-plans/" + plan.id() + "/pay-off");
    return app.awaitStatus("/payment-plans/" + plan.id(), "completed").text("deposit_payment_id");
  }
}
