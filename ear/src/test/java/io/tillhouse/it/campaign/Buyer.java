package io.tillhouse.it.campaign;

import static io.tillhouse.it.app.Timing.atOnce;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.sandbox.paystack.transaction.Authorizations;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Carries out one sale as a careful app would. It repeats each request under the same idempotency
 * key until it gets an answer.
 */
record Buyer(Sale sale, ResponseCounts responses) {
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  Outcome play() {
    if (sale.kind() != Sale.Kind.HOLD && sale.kind() != Sale.Kind.ARTICLE) {
      addCourse();
    }
    return switch (sale.kind()) {
      case CHECKOUT -> ended(checkOut());
      case CHARGE -> ended(isPaid(charge("charge", card(sale.unlucky()))));
      case DOUBLE_CLICK -> ended(clickTwice());
      case HOLD -> ended(holdThenDecide());
      case ARTICLE -> ended(publish());
      case REFUND -> new Outcome(sale, true, buyThenRefund());
      case PLAN -> ended(startPlan());
      case COLLECTION -> ended(transfer());
      case SPLIT_TENDER -> ended(payWithTwoTenders());
      case SECOND_PAYMENT -> new Outcome(sale, true, payTwiceThenRefund());
      case CART -> buyACartThenRefundAUnit();
      case COUPON_RACE -> ended(raceForACoupon());
    };
  }

  private void addCourse() {
    String course =
        "{'kind':'course','title':'Tides','amount':%d,'currency':'%s','published':true,'chapters':[{'id':'one','title':'The moon'}]}";
    put("/products/" + sale.name(), course, sale.listPrice(), sale.currency());
  }

  private void addCoupon(int uses) {
    put(
        "/coupons/" + sale.name(),
        "{'amount_off':%d,'currency':'%s','max_redemptions':%d}",
        Sale.AMOUNT_OFF,
        sale.currency(),
        uses);
  }

  private Outcome buyACartThenRefundAUnit() {
    addCoupon(1);
    put(
        "/products/" + sale.itemId(),
        "{'kind':'item','title':'Mug','amount':%d,'currency':'%s','published':true,'stock':2,'tax_rate_id':'vat'}",
        Sale.ITEM_PRICE,
        sale.currency());
    String cart =
        "{'items':[{'product_id':'%s'},{'product_id':'%s','quantity':2}],'coupon':'%1$s','customer':%3$s}"
            .formatted(sale.name(), sale.itemId(), App.customer(sale.name()));
    String path = "/checkouts/" + begun(post("checkout", "/checkouts", cart)).id();
    if (!payOnPage(follow(path, checkout -> checkout.text("url") != null).text("url"))) {
      return ended(false);
    }
    // The webhook may be lost, so the app asks.
    String payment =
        poll(() -> insist(() -> app().post(path + "/sync")), hasStatus("paid")).text("payment_id");
    Answer refund =
        post(
            "refund",
            "/payments/" + payment + "/refunds",
            "{'lines':[{'id':'line_2','quantity':1}]}");
    return new Outcome(sale, true, begun(refund).number("amount"));
  }

  private boolean raceForACoupon() {
    addCoupon(2);
    if (sale.unlucky()) {
      assertThat(isPaid(chargeWithCoupon(sale.name() + "-declined", true))).isFalse();
    }
    List<Answer> answers = atOnce(4, i -> chargeWithCoupon(sale.name() + "-" + i, false));
    assertThat(answers).filteredOn(answer -> answer.body().contains("coupon_exhausted")).hasSize(2);
    return answers.stream().filter(answer -> answer.status() != 409).allMatch(this::isPaid);
  }

  private Answer chargeWithCoupon(String customerId, boolean declined) {
    String body =
        "{'product_id':'%s','coupon':'%1$s','customer':%2$s,'source_id':'%3$s'}"
            .formatted(sale.name(), App.customer(customerId), cardOf(customerId, declined));
    return post(customerId, "/payments", body);
  }

  private void put(String path, String body, Object... values) {
    Answer answer = insist(() -> app().put(path, body, values));
    assertThat(answer.status()).as(answer.body()).isIn(200, 201);
  }

  private String openCheckout() {
    String path = "/checkouts/" + begun(post("checkout", "/checkouts", forCourse(""))).id();
    return follow(path, checkout -> checkout.text("url") != null).text("url");
  }

  private boolean payWithTwoTenders() {
    String url = openCheckout();
    sale.seller().square.paying(url).giftCard(sale.amount()).pay();
    if (sale.unlucky()) {
      return false;
    }
    sale.seller().square.pay(url);
    return true;
  }

  /** The seller refunds in Square's dashboard, so Tillhouse can hear of all this in any order. */
  private long payTwiceThenRefund() {
    String url = openCheckout();
    SquareMerchant square = sale.seller().square;
    List<JsonNode> payments = List.of(square.pay(url), square.paying(url).regardless().pay());
    List<JsonNode> refunded = payments.subList(0, sale.unlucky() ? 2 : 1);
    refunded.forEach(
        payment -> square.refundInDashboard(payment.path("id").asText(), sale.amount()));
    return refunded.size() * sale.amount();
  }

  private boolean checkOut() {
    return payOnPage(openCheckout());
  }

  private boolean payOnPage(String url) {
    if (sale.unlucky()) {
      return false;
    }
    if (sale.atPaystack()) {
      sale.seller().paystack.pay(url);
    } else {
      sale.seller().square.pay(url);
    }
    return true;
  }

  private Answer charge(String key, String card) {
    return post(key, "/payments", forCourse(",'source_id':'" + card + "'"));
  }

  private boolean clickTwice() {
    List<Answer> answers = atOnce(2, click -> charge("click-" + click, card(false)));
    assertThat(answers).extracting(Answer::status).containsOnlyOnce(409);
    return answers.stream().filter(answer -> answer.status() != 409).allMatch(this::isPaid);
  }

  private boolean holdThenDecide() {
    String hold =
        "{'amount':%d,'currency':'USD','capture':false,'source_id':'%s','customer':%s}"
            .formatted(sale.amount(), card(false), App.customer(sale.name()));
    String path = "/payments/" + begun(post("hold", "/payments", hold)).id();
    follow(path, hasStatus("approved"));
    begun(post("decision", path + (sale.unlucky() ? "/cancel" : "/capture"), "{}"));
    return !sale.unlucky();
  }

  private boolean publish() {
    String article =
        "{'title':'%s','body':'Text.','source_id':'%s'}"
            .formatted(sale.name(), card(sale.unlucky()));
    Answer answer = post("article", "/articles", article);
    return answer.status() != 402 && isCompleted(begun(answer).text("payment_id"));
  }

  private long buyThenRefund() {
    Answer payment = charge("charge", card(false));
    assertThat(isPaid(payment)).isTrue();
    String refunds = "/payments/" + payment.id() + "/refunds";
    long part = sale.amount() * 3 / 5;
    List<Answer> answers = atOnce(2, i -> post("refund-" + i, refunds, "{'amount':" + part + "}"));
    assertThat(answers).extracting(Answer::status).containsOnlyOnce(422);
    answers.stream().filter(answer -> answer.status() != 422).forEach(Buyer::begun);
    if (!sale.unlucky()) {
      return part;
    }
    begun(post("rest", refunds, "{}"));
    return sale.amount();
  }

  private boolean startPlan() {
    String terms =
        ",'source_id':'%s','deposit_amount':%d,'installments':2,'interval':'week'"
            .formatted(card(false), sale.amount());
    String path = "/payment-plans/" + begun(post("plan", "/payment-plans", forCourse(terms))).id();
    return follow(path, hasStatus("pending").negate()).text("status").equals("active");
  }

  /**
   * Pays by bank transfer. If the collection's instructions were lost, the collection fails and the
   * buyer has nowhere to send the money.
   */
  private boolean transfer() {
    Answer opened = post("collection", "/collections", forCourse(",'country':'NG','rail':'bank'"));
    if (isLost(opened)) {
      return false;
    }
    Answer collection =
        follow(
            "/collections/" + begun(opened).id(),
            hasStatus("failed").or(each -> each.text("instructions") != null));
    if (sale.unlucky() || collection.text("instructions") == null) {
      return false;
    }
    sale.seller().paystack.pay(collection.text("instructions/reference"));
    return true;
  }

  private boolean isPaid(Answer payment) {
    return payment.status() != 402 && isCompleted(begun(payment).id());
  }

  private boolean isCompleted(String paymentId) {
    return hasStatus("completed")
        .test(follow("/payments/" + paymentId, hasStatus("completed", "failed", "canceled")));
  }

  private String card(boolean declined) {
    return cardOf(sale.name(), declined);
  }

  private String cardOf(String customerId, boolean declined) {
    Seller seller = sale.seller();
    if (!sale.atPaystack()) {
      return declined
          ? seller.square.declinedCardToken("GENERIC_DECLINE")
          : seller.square.cardToken();
    }
    String code = seller.paystack.authorizationFor(customerId + "@example.com");
    if (declined) {
      seller.paystack.answerCharges(code, Authorizations.Response.DECLINE);
    }
    return code;
  }

  private String forCourse(String more) {
    return "{'product_id':'%s','customer':%s%s}"
        .formatted(sale.name(), App.customer(sale.name()), more);
  }

  private Answer post(String key, String path, String body) {
    return insist(() -> app().underKey(sale.name() + "-" + key).post(path, body));
  }

  private Answer follow(String path, Predicate<Answer> done) {
    return poll(() -> insist(() -> app().get(path)).expect(200), done);
  }

  private Answer insist(Supplier<Answer> request) {
    return poll(() -> responses.count(request.get()), answer -> !isWorthRepeating(answer));
  }

  private Answer poll(Callable<Answer> ask, Predicate<Answer> done) {
    return await(sale.toString())
        .atMost(PATIENCE)
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(300))
        .ignoreExceptionsInstanceOf(CompletionException.class)
        .until(ask, done);
  }

  private static boolean isWorthRepeating(Answer answer) {
    return (answer.status() >= 500 && !isLost(answer))
        || answer.body().contains("request_in_progress");
  }

  /** This 502 names a payment and is final for that payment, so the request is not repeated. */
  private static boolean isLost(Answer answer) {
    return answer.status() == 502 && answer.body().contains("instructions were lost");
  }

  private static Answer begun(Answer answer) {
    assertThat(answer.status()).as(answer.body()).isBetween(200, 202);
    return answer;
  }

  private static Predicate<Answer> hasStatus(String... statuses) {
    return answer -> List.of(statuses).contains(answer.text("status"));
  }

  private Outcome ended(boolean bought) {
    return new Outcome(sale, bought, 0);
  }

  private App app() {
    return sale.seller().app;
  }
}
