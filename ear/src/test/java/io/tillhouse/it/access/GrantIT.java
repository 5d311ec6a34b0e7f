package io.tillhouse.it.access;

import static io.tillhouse.it.app.App.customer;
import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.it.harness.RunsAlone;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Access that no payment stands behind, alone and beside a paid purchase. */
@AlsoOnH2
class GrantIT extends Story {
  private static final String FAR_OFF = ",'expires_at':'2999-01-01T00:00:00Z'";
  private static final String GRANTED = "purchase.granted";
  private static final String REVOKED = "purchase.revoked";

  @Test
  void aGrantOpensTheCourseUntilItIsRevoked() {
    Answer grant = grant("tides", "u1", ",'reason':'Scholarship'").expect(201);

    assertThat(grant.text("source")).isEqualTo("grant");
    assertThat(grant.text("reason")).isEqualTo("Scholarship");
    assertThat(grant.number("quantity")).isEqualTo(1);
    assertThat(grant.json().hasNonNull("payment_id")).isFalse();
    app.get("/products/tides/chapters/one?customer_id=u1").expect(200);
    app.checkOut("tides", "u1").expectProblem(409, "already_purchased", "product_id");
    app.buy("tides", "u1", square.cardToken()).expectProblem(409, "already_purchased");

    assertThat(revoke(grant).expect(200).text("status")).isEqualTo("revoked");
    revoke(grant).expect(200);

    assertThat(app.owns("u1", "tides")).isFalse();
    assertThat(app.events()).containsExactly(GRANTED, REVOKED);
    assertThat(audit()).isEmpty();
    app.buy("tides", "u1", square.cardToken()).expect(201);
  }

  @Test
  void aRepeatGrantsOnceAndBadRequestsNameTheirField() {
    String body = "{'customer':%s,'product_id':'tides'}";
    app.post("/purchases", body, customer("u1")).expectProblem(400, "idempotency_key_missing");
    grant("nothing", "u1", "").expectProblem(404, "product_not_found", "product_id");
    app.underNewKey().post("/purchases", "{'product_id':'tides'}").expectInvalid("customer");
    grant("tides", "u1", ",'reason':'" + "x".repeat(501) + "'").expectInvalid("reason");
    for (String end : List.of("2001-01-01T00:00:00Z", "+99999999-01-01T00:00:00Z", "soon")) {
      grant("tides", "u1", ",'expires_at':'" + end + "'").expectInvalid("expires_at");
    }
    app.get("/purchases?source=gift").expectInvalid("source");
    assertThat(app.list("/customers")).isEmpty();

    List<String> ids =
        atOnce(4, i -> app.underKey("k").post("/purchases", body, customer("u1")).expect(201).id());

    assertThat(ids).containsOnly(app.only("/purchases").id());
  }

  @Test
  void aRefundLeavesTheGrantAndOnlyTheLastSourceSendsTheEvent() {
    String payment = app.buy("tides", "u1", square.cardToken()).expect(201).id();
    Answer grant = grant("tides", "u1", "").expect(201);
    Answer paid = app.only("/purchases?source=payment");
    assertThat(revoke(paid).expectProblem(409, "invalid_state").text("detail")).contains("refund");

    app.refundAll(payment).expect(201);
    app.awaitStatus("/purchases/" + paid.id(), "revoked");

    assertThat(app.owns("u1", "tides")).isTrue();
    assertThat(app.events()).doesNotContain(REVOKED);
    assertThat(audit()).isEmpty();
    revoke(grant).expect(200);
    assertThat(app.events()).containsOnlyOnce(REVOKED);
  }

  @Test
  void sourcesThatEndAtOnceSendOneEvent() {
    int rounds = 6;
    for (int round = 0; round < rounds; round++) {
      String id = "u" + round;
      String payment = app.buy("tides", id, square.cardToken()).expect(201).id();
      List<Answer> grants = atOnce(2, i -> grant("tides", id, "").expect(201));

      atOnce(
          5,
          i -> i == 4 ? app.refundAll(payment).expect(201) : revoke(grants.get(i % 2)).expect(200));

      eventually(() -> assertThat(app.owns(id, "tides")).isFalse());
    }
    assertThat(app.each("/webhooks/events?type=" + REVOKED, "data/customer_id"))
        .hasSize(rounds)
        .doesNotHaveDuplicates();
  }

  @Test
  void eachPurchaseOfAnItemHasItsOwnEvents() {
    app.put("/products/mug", "{'kind':'item','title':'Mug','currency':'USD','published':false}")
        .expect(201);
    Answer first = grant("mug", "u1", "").expect(201);
    grant("mug", "u1", "").expect(201);

    revoke(first).expect(200);

    assertThat(app.events()).containsExactly(GRANTED, GRANTED, REVOKED);
    assertThat(app.owns("u1", "mug")).isTrue();
  }

  @Test
  void aBuyerWhoPaysACheckoutThatWasOpenBeforeTheGrantGetsAPaidPurchase() {
    Answer checkout = app.checkOut("tides", "u1").expect(201);
    Answer grant = grant("tides", "u1", "").expect(201);

    square.pay(checkout.text("url"));
    app.awaitStatus("/checkouts/" + checkout.id(), "paid");
    revoke(grant).expect(200);

    assertThat(app.only("/purchases?status=active").text("source")).isEqualTo("payment");
    assertThat(app.events()).doesNotContain(REVOKED);
    assertThat(app.list("/attention")).isEmpty();
  }

  @Test
  void aCustomerWhoseAccessWillEndMayBuyOnce() {
    grant("tides", "u1", FAR_OFF).expect(201);

    app.buy("tides", "u1", square.cardToken()).expect(201);

    app.buy("tides", "u1", square.cardToken()).expectProblem(409, "already_purchased");
    assertThat(app.each("/purchases", "source")).containsExactly("payment", "grant");
  }

  @Test
  @RunsAlone
  void accessStopsAtTheExpiryAndTheEventFollows() {
    Instant now = Instant.parse(Client.operatorOf(server).get("/test-clock").text("now"));
    Answer shorter = grant("tides", "u1", until(now.plusSeconds(600))).expect(201);
    Answer longer = grant("tides", "u1", until(now.plusSeconds(1800))).expect(201);

    pass(Duration.ofMinutes(20));
    app.awaitStatus("/purchases/" + shorter.id(), "revoked");
    assertThat(app.owns("u1", "tides")).isTrue();

    // A lease keeps the background job away, as a busy server would.
    server.sql(
        "update purchase set leased_until = expires_at + interval '1' hour where id = ?",
        longer.id());
    pass(Duration.ofMinutes(20));
    assertThat(app.owns("u1", "tides")).isFalse();
    app.get("/products/tides/chapters/one?customer_id=u1").expectProblem(403, "not_purchased");
    assertThat(app.events()).doesNotContain(REVOKED);

    pass(Duration.ofHours(1));
    Answer ended = app.awaitStatus("/purchases/" + longer.id(), "revoked");
    assertThat(ended.text("revoked_at")).isEqualTo(longer.text("expires_at"));
    assertThat(app.events()).containsExactly(GRANTED, GRANTED, REVOKED);
  }

  @Test
  void erasureRemovesTheReasonFromThePurchaseItsEventsAndTheirDeliveries() {
    app.listenAt(receiver);
    Answer grant = grant("tides", "u1", ",'reason':'Hardship'").expect(201);
    revoke(grant).expect(200);
    receiver.awaitCount(2);
    assertThat(storedTexts()).hasSize(5).allMatch(text -> text.contains("Hardship"));

    String pseudonym = app.delete("/customers/u1").expect(200).id();

    assertThat(storedTexts()).hasSize(5).noneMatch(text -> text.contains("Hardship"));
    grant("tides", pseudonym, "").expectProblem(409, "invalid_state");
  }

  private List<String> storedTexts() {
    return Stream.of("reason from purchase", "data from event", "body from delivery")
        .flatMap(
            column ->
                server.sql("select " + column + " where tenant_id = ?", app.tenantId()).stream())
        .map(Object::toString)
        .toList();
  }

  private Answer grant(String productId, String customerId, String moreFields) {
    return app.underNewKey()
        .post(
            "/purchases",
            "{'product_id':'%s','customer':%s" + moreFields + "}",
            productId,
            customer(customerId));
  }

  private Answer revoke(Answer purchase) {
    return app.post("/purchases/" + purchase.id() + "/revoke");
  }

  private static String until(Instant end) {
    return ",'expires_at':'" + end + "'";
  }
}
