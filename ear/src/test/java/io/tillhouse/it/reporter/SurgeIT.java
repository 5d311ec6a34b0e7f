package io.tillhouse.it.reporter;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.harness.AlsoOnH2;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Surge's plans. The goods are granted when Surge says to release them, and money is booked only as
 * Surge collects it.
 */
class SurgeIT extends ReporterStory {
  private static final String PLAN = "'resourceType':'payment_plan','resourceId':'plan1'";
  private static final String TOTAL = PLAN + ",'amount':%s,'currency':'%s'";
  private static final String PART =
      "'resourceType':'installment','resourceId':'%s','paymentPlanId':'plan1','amount':%s,'currency':'USD'";

  private String order;

  @BeforeEach
  void checkOut() {
    order = surge.checkOut(app, "u1").expect(201).id();
  }

  @ParameterizedTest
  @CsvSource({"goods.release, payment.success", "payment.success, goods.release"})
  @AlsoOnH2
  void theFirstOfReleaseAndSuccessFulfilsAndTheTotalIsNotBooked(String first, String second) {
    saysOfPlan(first, "4900", "USD");
    assertThat(app.owns("u1", "tides")).isTrue();

    saysOfPlan(second, "4900", "USD");
    saysOfPlan(first, "4900", "USD");

    assertThat(app.events())
        .containsExactly("payment.completed", "checkout.paid", "purchase.granted");
    assertThat(app.only("/payments").number("captured_amount")).isZero();
    assertThat(app.list("/ledger/entries")).isEmpty();
    assertThat(audit()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "goods.release, payment.success, 490, USD",
    "payment.success, goods.release, 490, USD",
    "goods.release, payment.success, 4900, NGN",
    "payment.success, goods.release, 490000, USD",
    "goods.release, payment.success, 4900.5, USD"
  })
  void aTotalThatDoesNotMatchLeavesNoGoodsInEitherOrder(
      String first, String second, String total, String currency) {
    for (String type : List.of(first, second, first, second)) {
      saysOfPlan(type, total, currency);
    }

    assertThat(app.owns("u1", "tides")).isFalse();
    app.awaitAttention("amount_mismatch");
    assertThat(app.list("/ledger/entries")).isEmpty();
  }

  @Test
  void theTaxOfAFinancedSaleIsBookedAsItsMoneyArrives() {
    app.put("/tax-rates/vat", "{'name':'VAT','percent':'25','inclusive':true}").expect(201);
    app.patch("/products/tides", "{'tax_rate_id':'vat'}").expect(200);
    order = surge.checkOut(app, "u1").expect(201).id();
    saysOfPlan("goods.release", "4900", "USD");
    assertThat(balance("tax")).isZero();

    says("part", "payment_plan.installment_paid", PART.formatted("i1", 1000));

    assertThat(balance("tax")).isEqualTo(200);
    assertThat(audit()).isEmpty();
  }

  @Test
  void releaseAndSuccessAtOnceFulfilOnce() {
    atOnce(
        4,
        i ->
            send(
                "e" + i,
                i % 2 == 0 ? "goods.release" : "payment.success",
                TOTAL.formatted(4900, "USD")));
    awaitInbox(app);

    assertThat(app.events())
        .containsExactly("payment.completed", "checkout.paid", "purchase.granted");
  }

  @Test
  void anInstalmentIsBookedOnceUnderItsTwoNames() {
    says("e1", "installment.paid", PART.formatted("i1", 1200));
    assertThat(app.owns("u1", "tides")).isFalse();
    saysOfPlan("payment.success", "4900", "USD");
    says("e2", "payment_plan.installment_paid", PART.formatted("i1", 1200));
    surge.connect(app, "major");
    says("e3", "payment_plan.installment_paid", PART.formatted("i2", "12.01"));
    says("e4", "installment.paid", PART.formatted("i2", "12.01"));

    assertThat(app.each("/payments?checkout_id=" + order, "captured_amount"))
        .containsExactly("1201", "0", "1200");
    assertThat(balance("sales")).isEqualTo(2401);
    assertThat(app.owns("u1", "tides")).isTrue();
    assertThat(app.list("/attention")).isEmpty();
  }

  @Test
  @AlsoOnH2
  void theDepositIsBookedAtItsOwnTimeAndTheBooksEndAtTheTotal() {
    send("e1", "debit.scheduled", PART.formatted("i2", 2000));
    send("e2", "debit.scheduled", PART.formatted("i1", 2000));
    send("e2", "debit.scheduled", PART.formatted("i1", 2000));
    awaitInbox(app);
    saysAt("2026-01-31T23:59:00Z", "payment.success", TOTAL.formatted(4900, "USD"));
    eventually(() -> assertThat(balance("sales")).isEqualTo(900));

    saysAt("2026-02-28T09:00:00Z", "installment.paid", PART.formatted("i1", 2000));
    saysAt("2026-03-31T09:00:00Z", "installment.paid", PART.formatted("i2", 2000));
    saysOfPlan("payment.success", "4900", "USD");

    assertThat(captured()).containsExactly("2000", "2000", "900", "0");
    assertThat(datesOn("sales"))
        .containsExactly("2026-01-31T23:59:00Z", "2026-02-28T09:00:00Z", "2026-03-31T09:00:00Z");
    assertThat(app.list("/attention")).isEmpty();
    assertThat(audit()).isEmpty();
  }

  @Test
  void lateReportsCorrectTheDepositByFurtherEntries() {
    saysAt("2026-01-31T23:59:00Z", "payment.success", TOTAL.formatted(4900, "USD"));
    says("e1", "installment.paid", PART.formatted("i1", 2000));
    says("e2", "debit.scheduled", PART.formatted("i1", 2000));
    assertThat(balance("sales")).isEqualTo(4900);

    says("e3", "debit.scheduled", PART.formatted("i2", 2000));
    assertThat(captured()).containsExactly("900", "2000", "0");
    assertThat(balance("sales")).isEqualTo(2900);
    says("e4", "installment.paid", PART.formatted("the-deposit", 900));
    assertThat(balance("sales")).isEqualTo(2900);
    says("e5", "installment.paid", PART.formatted("i2", 2000));

    assertThat(balance("sales")).isEqualTo(4900);
    assertThat(datesOn("sales")).filteredOn("2026-01-31T23:59:00Z"::equals).hasSize(3);
    assertThat(app.owns("u1", "tides")).isTrue();
    assertThat(app.list("/attention")).isEmpty();
    assertThat(audit()).isEmpty();
  }

  @Test
  void aScheduleBeyondTheTotalNeedsAttention() {
    says("e1", "debit.scheduled", PART.formatted("i1", 5000));
    saysOfPlan("payment.success", "4900", "USD");

    assertThat(app.awaitAttention("provider_mismatch").text("object_id")).isEqualTo(order);
    assertThat(app.list("/ledger/entries")).isEmpty();
  }

  @Test
  void anInstalmentInAnotherCurrencyNeedsAttentionAndIsNoPartOfThePrice() {
    says("e1", "installment.paid", PART.formatted("i1", 4000).replace("USD", "NGN"));
    says("e2", "installment.paid", PART.formatted("i2", 4000));

    assertThat(app.only("/attention").text("detail")).contains("NGN");
  }

  @Test
  void aPlanThatMatchesNoCheckoutNeedsAttentionUntilTheAppNamesIt() {
    String checkout = order;
    order = "ORD-17";
    saysOfPlan("payment.success", "4900", "USD");
    says("e1", "debit.scheduled", PART.formatted("i1", 4000));
    Answer first = app.only("/attention");
    assertThat(first.text("detail")).contains("$49.00");
    app.post("/attention/" + first.id() + "/resolve").expect(200);
    saysOfPlan("payment.success", "4900", "USD");
    assertThat(app.list("/attention")).isEmpty();
    says("e2", "installment.paid", PART.formatted("i1", 4000));
    assertThat(app.only("/attention").text("object_id")).isEqualTo(order);

    name(app, checkout, order).expect(200);

    assertThat(app.owns("u1", "tides")).isTrue();
    assertThat(balance("sales")).isEqualTo(4900);
    assertThat(app.list("/attention")).isEmpty();
    assertThat(audit()).isEmpty();
  }

  @Test
  void eachFailureIsRecordedOnceAndRevokesNothing() {
    saysOfPlan("goods.release", "", "");
    says("e1", "installment.paid", PART.formatted("i1", 1200));

    for (String eventId : List.of("e2", "e3", "e2")) {
      says(eventId, "payment.failed", PLAN + ",'reason':'Insufficient funds'");
    }

    assertThat(app.list("/payments?status=failed")).hasSize(2);
    assertThat(app.owns("u1", "tides")).isTrue();
    assertThat(audit()).isEmpty();
  }

  @Test
  void instalmentsBeyondThePriceNeedAttention() {
    says("e1", "installment.paid", PART.formatted("i1", 2500));
    says("e2", "installment.paid", PART.formatted("i2", 2500));
    says("e3", "payment_plan.installment_paid", PART.formatted("i1", 2500));

    assertThat(app.only("/attention").text("reason")).isEqualTo("amount_mismatch");
    assertThat(balance("sales")).isEqualTo(5000);
  }

  @Test
  void anInstalmentOnAClosedCheckoutNeedsAttention() {
    app.post("/checkouts/" + order + "/cancel").expect(200);

    says("e1", "installment.paid", PART.formatted("i1", 1200));

    assertThat(app.only("/attention").text("reason")).isEqualTo("late_payment");
  }

  @Test
  void aPlanWhoseCheckoutGaveWayStillGetsItsGoods() {
    app.checkOut("tides", "u1").expect(201);
    says("e1", "installment.paid", PART.formatted("i1", 1200));

    saysOfPlan("payment.success", "4900", "USD");

    app.awaitOwns("u1", "tides");
    eventually(() -> assertThat(square.openLinks()).isEmpty());
    assertThat(app.list("/attention")).isEmpty();
  }

  @Test
  void itCannotPayForAnotherProvidersCheckout() {
    order = app.checkOut("tides", "u2").expect(201).id();

    saysOfPlan("goods.release", "", "");

    assertThat(app.list("/payments")).isEmpty();
    app.awaitAttention("unknown_payment");
  }

  private List<String> captured() {
    return app.each("/payments?checkout_id=" + order, "captured_amount");
  }

  private void saysAt(String time, String type, String data) {
    surge
        .send(
            "{'eventType':'%s','createdAt':'%s','data':{'orderReference':'%s',%s}}",
            type, time, order, data)
        .expect(200);
    awaitInbox(app);
  }

  private void saysOfPlan(String type, String total, String currency) {
    says(type, type, type.equals("goods.release") ? PLAN : TOTAL.formatted(total, currency));
  }

  private void says(String eventId, String type, String data) {
    send(eventId, type, data);
    awaitInbox(app);
  }

  /**
   * Every body has different bytes, so the inbox does not drop a repeated event as a duplicate
   * before it is processed.
   */
  private Answer send(String eventId, String type, String data) {
    return surge
        .send(
            "{'eventId':'%s','eventType':'%s','merchantId':'%s','data':{'orderReference':'%s',%s}}",
            eventId, type, UUID.randomUUID(), order, data)
        .expect(200);
  }
}
