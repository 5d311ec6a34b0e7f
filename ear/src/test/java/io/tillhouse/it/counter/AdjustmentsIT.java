package io.tillhouse.it.counter;

import static io.tillhouse.it.app.Timing.atOnce;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What moves a counter besides sales: refunds, and corrections by hand. */
class AdjustmentsIT extends CafeStory {
  @Override
  protected SquareMerchant configure(SquareMerchant merchant) {
    return merchant.keepRefundsPending();
  }

  @Test
  @AlsoOnH2
  void aRefundTakesOffOnceWhatItsSaleAddedIfTheCounterAsks() {
    Answer keeping = countCoffees();
    Answer counter = countCoffeesLessRefunds();
    square.repeatWebhooks(2);
    String sale = square.ringUp(coffees(2), MUFFIN).path("id").asText();
    square.ringUp(coffees(1));
    assertThat(settledCount(counter)).isEqualTo(3);
    String tag = app.patch("/counters/" + counter.id(), "{'amount_per_item':5}").header("ETag");

    complete(square.refundInDashboard(sale, 50));
    JsonNode rest = square.refundInDashboard(sale, 1000);
    assertThat(settledCount(counter)).isEqualTo(3);
    complete(rest);

    assertThat(settledCount(counter)).isEqualTo(1);
    square.events("refund.updated").forEach(square::resend);
    assertThat(settledCount(counter)).isEqualTo(1);
    assertThat(now(counter).number("total_amount")).isEqualTo(100);
    assertThat(now(counter).header("ETag")).isEqualTo(tag);
    assertThat(app.only(adjustmentsOf(counter)).number("amount")).isEqualTo(-200);
    assertThat(keeping.text("subtract_refunds")).isEqualTo("false");
    assertThat(now(keeping).number("item_count")).isEqualTo(3);
  }

  @Test
  void itemsReturnedAtTheTillComeOffOneByOne() {
    Answer counter = countCoffeesLessRefunds();
    String sale = square.ringUp(coffees(3), MUFFIN).path("id").asText();

    complete(square.returnAtTill(sale, MUFFIN));
    square.rejectRefund(square.returnAtTill(sale, coffees(2)).path("id").asText());
    assertThat(settledCount(counter)).isEqualTo(3);
    complete(square.returnAtTill(sale, coffees(1)));
    assertThat(settledCount(counter)).isEqualTo(2);
    complete(square.refundInDashboard(sale, 700));

    assertThat(settledCount(counter)).isZero();
    assertThat(app.each(adjustmentsOf(counter), "item_count")).containsExactly("-2", "-1");
  }

  @Test
  void aSplitBillComesOffWhenAllOfItIsRefunded() {
    Answer counter = countCoffeesLessRefunds();
    square.ringUpSplit(2, coffees(2));
    List<String> tenders =
        square.payments("COMPLETED").stream().map(each -> each.path("id").asText()).toList();

    complete(square.refundInDashboard(tenders.get(0), 350));
    assertThat(settledCount(counter)).isEqualTo(2);
    complete(square.refundInDashboard(tenders.get(1), 350));

    assertThat(settledCount(counter)).isZero();
  }

  @Test
  void aRefundThatIsReportedBeforeItsSaleStillComesOff() {
    Answer counter = countCoffeesLessRefunds();
    square.loseWebhooks();
    complete(square.refundInDashboard(square.ringUp(coffees(2)).path("id").asText(), 700));
    square.deliverWebhooksNormally();

    square.events("refund.updated").forEach(square::resend);
    awaitQuiet();
    square.events("payment.updated").forEach(square::resend);

    assertThat(settledCount(counter)).isZero();
    assertThat(app.events()).containsExactly("sale.recorded", "counter.adjusted");
  }

  @Test
  void ourOwnRefundOfACheckoutComesOffButNotOffAClosedCounter() {
    Answer counter = countEverything(app);
    Answer closed = countEverything(app);
    List.of(counter, closed).forEach(this::subtractRefunds);
    square.pay(app.checkOut("tides", "ada").text("url"));
    assertThat(settledCount(counter)).isEqualTo(1);
    app.post("/counters/" + closed.id() + "/close").expect(200);

    app.refundAll(app.only("/payments").id()).expect(201);
    complete(square.refunds().get(0));

    assertThat(settledCount(counter)).isZero();
    assertThat(now(closed).number("item_count")).isEqualTo(1);
  }

  @Test
  void anAdjustmentIsMadeOnceAndShownEverywhere() {
    Answer counter = countCoffees();
    String path = adjustmentsOf(counter);
    app.listenAt(receiver);

    Answer added = app.underKey("k").post(path, "{'item_count':12,'reason':'Cash'}").expect(201);
    app.underKey("k").post(path, "{'item_count':12,'reason':'Cash'}").expect(201);
    JsonNode event = receiver.awaitOne("counter.adjusted").json().path("data");
    List<Answer> racing = atOnce(4, i -> app.post(path, "{'item_count':-5,'reason':'Spilt'}"));

    assertThat(racing).map(Answer::status).containsExactlyInAnyOrder(201, 201, 422, 422);
    assertThat(app.get(path + "/" + added.id()).json())
        .isEqualTo(added.json())
        .isEqualTo(event.path("adjustment"));
    assertThat(event.path("total_amount").asLong()).isEqualTo(1200);
    assertThat(app.each(path, "amount")).containsExactly("-500", "-500", "1200");
    assertThat(StreamReader.fetch(counter.text("url")).body())
        .contains("$2.00", "2 sold")
        .doesNotContain("Spilt");
  }

  @Test
  void aBadAdjustmentIsRefused() {
    Answer counter = countCoffees();
    String path = adjustmentsOf(counter);
    String good = "{'item_count':1,'reason':'Cash'}";

    app.post(path, "{'item_count':0,'reason':'None'}").expectInvalid("item_count");
    app.post(path, "{'item_count':1}").expectInvalid("reason");
    App.newTenant(server, "test").post(path, good).expectProblem(404, "not_found");
    app.post("/counters/" + counter.id() + "/close").expect(200);
    app.post(path, good).expectProblem(409, "invalid_state");

    assertThat(app.list(path)).isEmpty();
  }

  private Answer countCoffeesLessRefunds() {
    return subtractRefunds(countCoffees());
  }

  private Answer subtractRefunds(Answer counter) {
    return app.patch("/counters/" + counter.id(), "{'subtract_refunds':true}").expect(200);
  }

  private void complete(JsonNode refund) {
    square.completeRefund(refund.path("id").asText());
  }

  private static String adjustmentsOf(Answer counter) {
    return "/counters/" + counter.id() + "/adjustments";
  }
}
