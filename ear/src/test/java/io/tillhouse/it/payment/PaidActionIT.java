package io.tillhouse.it.payment;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.COMPLETE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.BothWays;
import io.tillhouse.it.app.Timing;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.it.harness.RunsAlone;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Courses bought by card and articles paid for: hold, work, capture. */
class PaidActionIT extends BothWays {
  @Test
  @AlsoOnH2
  void aCourseIsHeldForThenCapturedThenVisible() {
    square.parkBeforeNext(COMPLETE_PAYMENT);
    var buying = Timing.meanwhile(() -> app.buy("tides", "u1", square.cardToken()));
    square.awaitParked(COMPLETE_PAYMENT);

    assertThat(app.only("/payments").text("status")).isEqualTo("confirmed");
    assertThat(app.list("/purchases")).isEmpty();
    assertThat(app.events()).isEmpty();
    app.checkOut("tides", "u1").expectProblem(409, "purchase_in_progress");
    app.buy("tides", "u1", square.cardToken()).expectProblem(409, "purchase_in_progress");
    square.releaseParked();

    app.awaitPayment(buying.join().id(), "completed");
    assertThat(app.events()).containsExactly("payment.completed", "purchase.granted");
    app.buy("tides", "u1", square.cardToken()).expectProblem(409, "already_purchased");
    assertThat(square.capturedAmounts()).containsExactly(usd(4900));
  }

  @Test
  void aProductHasItsOwnPriceABuyerAndNoHold() {
    String product = "{'product_id':'tides','source_id':'cnon:card-nonce-ok'";

    app.underNewKey().post("/payments", product + "}").expectInvalid("customer");
    app.underNewKey()
        .post("/payments", product + ",'customer':%s,'amount':1}", App.customer("u1"))
        .expectInvalid("amount");
    app.underNewKey()
        .post("/payments", product + ",'customer':%s,'capture':false}", App.customer("u1"))
        .expectInvalid("capture");
  }

  @Test
  @RunsAlone
  void whenTheWorkFailsTheHoldIsVoided() {
    server.sql(
        "alter table purchase add constraint broken_catalog check (customer_id <> 'unlucky')");
    try {
      app.buy("tides", "unlucky", square.cardToken()).expectProblem(409, "fulfilment_failed");
    } finally {
      server.sql("alter table purchase drop constraint broken_catalog");
    }

    assertThat(square.payments("CANCELED")).hasSize(1).isEqualTo(square.payments());
    assertThat(app.events()).containsExactly("payment.canceled");
    app.checkOut("tides", "unlucky").expect(201);
  }

  @Test
  void whenTheCaptureCanNeverSucceedTheWorkIsUndone() {
    square.loseWebhooks();
    app.sellArticlesAt(500);
    square.refuseUntilCleared(COMPLETE_PAYMENT, 503, "API_ERROR", "SERVICE_UNAVAILABLE");
    Answer course = app.buy("tides", "u1", square.cardToken()).expect(202);
    Answer article = app.publish("On tides", square.cardToken()).expect(202);

    square.advanceClock(Duration.ofDays(8));
    square.clearFaults();

    app.awaitPayment(course.id(), "canceled");
    app.awaitStatus("/articles/" + article.id(), "failed");
    assertThat(app.events()).containsOnly("payment.canceled");
    app.buy("tides", "u1", square.cardToken()).expect(201);
    app.publish("On tides", square.cardToken()).expect(201);
    assertThat(audit()).isEmpty();
  }

  @Test
  void aCardTakesOverFromAnOpenLink() {
    Answer checkout = app.checkOut("tides", "u1");

    app.buy("tides", "u1", square.cardToken()).expect(201);

    assertThat(app.get("/checkouts/" + checkout.id()).text("status")).isEqualTo("canceled");
    assertThat(square.openLinks()).isEmpty();
  }

  @Test
  void aCardIsNotChargedWhenTheLinkWasPaidJustBefore() {
    square.loseWebhooks();
    square.pay(app.checkOut("tides", "u1").text("url"));

    app.buy("tides", "u1", square.cardToken()).expectProblem(409, "already_purchased");

    assertThat(square.capturedAmounts()).containsExactly(usd(4900));
  }

  @Test
  void aCardRacingAnOpenLinkChargesOnce() {
    List<String> urls =
        IntStream.range(0, 6).mapToObj(i -> app.checkOut("tides", "u" + i).text("url")).toList();

    atOnce(
        12,
        i ->
            i < 6
                ? app.buy("tides", "u" + i, square.cardToken())
                : catchThrowable(() -> square.pay(urls.get(i - 6))));

    eventually(() -> assertThat(app.list("/purchases")).hasSize(6));
    awaitQuiet();
    assertThat(square.capturedAmounts()).hasSize(6);
    assertThat(app.list("/attention")).isEmpty();
  }

  @Test
  @AlsoOnH2
  void anArticleIsPublishedOnceForItsAuthorAndTitle() {
    app.publish("On tides", square.cardToken()).expectProblem(422, "not_for_sale");
    app.sellArticlesAt(100_000);

    Answer article = app.publish("Über tides", square.cardToken()).expect(201);

    assertThat(List.of(article.text("author"), article.text("status")))
        .containsExactly("Anonymous", "published");
    app.publish("\u00a0 U\u0308BER TIDES ", square.cardToken())
        .expectProblem(409, "duplicate_article");
    app.underNewKey()
        .post(
            "/articles",
            "{'title':'Über tides','author':'Staff','body':'x','source_id':'cnon:card-nonce-ok'}")
        .expect(201);
    assertThat(app.list("/articles")).hasSize(2);
    assertThat(square.capturedAmounts()).containsExactly(usd(100_000), usd(100_000));
    assertThat(app.patch("/settings", "{'article_price':null}").text("article_price")).isNull();
  }

  @Test
  void aDeclineFreesTheTitleAndARefundWithdrawsTheArticle() {
    app.sellArticlesAt(500);
    app.publish("On tides", "cnon:card-nonce-declined").expectProblem(402, "card_declined");
    assertThat(app.list("/articles")).isEmpty();

    Answer article = app.publish("On tides", square.cardToken()).expect(201);
    app.refundAll(article.text("payment_id")).expect(201);

    app.awaitStatus("/articles/" + article.id(), "withdrawn");
    assertThat(app.list("/articles")).isEmpty();
  }

  @Test
  void fiftyRacingRequestsForOneArticleMakeOneCharge() {
    app.sellArticlesAt(500);

    List<Answer> answers =
        atOnce(50, i -> app.publish(i % 2 == 0 ? "On tides" : " ON TIDES", "cnon:card-nonce-ok"));

    assertThat(answers)
        .filteredOn(answer -> answer.status() > 202)
        .hasSize(49)
        .allSatisfy(answer -> answer.expectProblem(409, "duplicate_article"));
    eventually(
        () -> assertThat(app.events()).containsExactly("payment.completed", "article.published"));
    assertThat(square.payments()).hasSize(1);
    assertThat(square.capturedAmounts()).containsExactly(usd(500));
  }
}
