package io.tillhouse.it.order;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Coupons and their limits. */
class CouponIT extends OrderStory {
  private static final String MUG = "'product_id':'mug','coupon':'ten'";

  @Test
  @AlsoOnH2
  void ofTwentyBuyersRacingForFiveUsesFiveGetThem() {
    app.put("/coupons/ten", "{'max_redemptions':5}").expect(200);

    List<Answer> answers = atOnce(20, i -> pay("u" + i, MUG));

    assertThat(answers)
        .filteredOn(answer -> answer.status() > 202)
        .hasSize(15)
        .allSatisfy(answer -> answer.expectProblem(409, "coupon_exhausted", "coupon"));
    eventually(() -> assertThat(app.get("/coupons/TEN").number("times_redeemed")).isEqualTo(5));
    assertThat(square.capturedAmounts()).hasSize(5).containsOnly(usd(900));
    assertThat(app.events()).filteredOn("coupon.redeemed"::equals).hasSize(5);
    assertThat(app.list("/orders?coupon=ten")).hasSize(5);
    assertAllIsWell();
  }

  @Test
  void aCustomerRacingThemselfGetsOneUseAndKeepsItThroughARefund() {
    app.put("/coupons/ten", "{'once_per_customer':true}").expect(200);

    assertThat(atOnce(6, i -> pay("u1", MUG)))
        .map(Answer::status)
        .containsOnly(201, 409)
        .containsOnlyOnce(201);

    app.refundAll(app.only("/payments").id()).expect(201);
    awaitOwned("u1");
    pay("u1", MUG).expectProblem(409, "coupon_exhausted");
    pay("u2", MUG).expect(201);
  }

  @Test
  void aFailedOrExpiredSaleGivesItsUseBack() {
    app.put("/coupons/ten", "{'max_redemptions':1}").expect(200);
    sell(
            "/payments",
            "u1",
            MUG + ",'source_id':'" + square.declinedCardToken("GENERIC_DECLINE") + "'")
        .expect(402);
    app.patch("/settings", "{'checkout_ttl':'PT1S'}").expect(200);

    app.awaitStatus("/checkouts/" + checkOut("u2", MUG).id(), "expired");

    pay("u3", MUG).expect(201);
    pay("u4", MUG).expectProblem(409, "coupon_exhausted");
    assertAllIsWell();
  }

  @Test
  void aBuyersOwnOpenCheckoutNeverCountsAgainstThem() {
    app.put("/coupons/ten", "{'max_redemptions':1,'once_per_customer':true}").expect(200);
    Answer first = checkOut("u1", MUG).expect(201);
    checkOut("u2", MUG).expectProblem(409, "coupon_exhausted");

    app.post("/orders/preview", "{" + CART + ",'customer':{'id':'u1'}}").expect(200);
    assertThat(checkOut("u1", MUG).expect(200).id()).isEqualTo(first.id());
    checkOut("u1", "'product_id':'stars','coupon':'TEN'").expect(201);
    pay("u1", "'product_id':'tides','coupon':' ten '").expect(201);

    assertThat(app.each("/checkouts", "status")).containsOnly("canceled");
    assertThat(square.capturedAmounts()).containsExactly(usd(4851));
    assertAllIsWell();
  }

  @Test
  void pagesThatCannotBeClosedDoNotMultiplyAUse() {
    app.put("/coupons/ten", "{'once_per_customer':true}").expect(200);
    PaystackBusiness paystack = app.connectPaystack("USD");
    String first = checkOut("u1", MUG + ",'provider':'paystack'").text("url");
    String second =
        checkOut("u1", "'product_id':'stars','coupon':'ten','provider':'paystack'").text("url");

    paystack.pay(first);
    awaitOwned("u1", "mug×1");
    paystack.pay(second);

    assertThat(app.awaitAttention("late_payment").text("detail")).contains("coupon");
    assertThat(owned("u1")).containsExactly("mug×1");
    assertThat(app.get("/coupons/ten").number("times_redeemed")).isEqualTo(1);
  }

  @Test
  @AlsoOnH2
  void aFreeOrderNeedsNoProvider() {
    App bare = App.newTenant(server, "test");
    bare.addCourse("tides", 4900, "USD");
    bare.put("/coupons/gift", "{'percent_off':100,'max_redemptions':2}").expect(201);
    String free = "{'product_id':'tides','coupon':'gift','customer':" + App.customer("u1") + "}";

    Answer checkout = bare.underKey("k").post("/checkouts", free).expect(201);

    assertThat(checkout.text("status")).isEqualTo("paid");
    assertThat(bare.underKey("k").post("/checkouts", free).id()).isEqualTo(checkout.id());
    assertThat(bare.post("/checkouts/" + checkout.id() + "/sync").text("status")).isEqualTo("paid");
    assertThat(bare.only("/purchases").text("payment_id")).isNull();
    assertThat(bare.events()).endsWith("checkout.paid", "coupon.redeemed", "purchase.granted");
    assertThat(bare.list("/balance")).isEmpty();
    bare.post("/checkouts", free).expectProblem(409, "already_purchased");

    bare.post("/purchases/" + bare.only("/purchases").id() + "/revoke").expect(200);
    assertThat(bare.owns("u1", "tides")).isFalse();
    bare.underNewKey()
        .post("/payments", free.replace("}}", "},'source_id':'x'}"))
        .expectProblem(422, "amount_not_accepted", "coupon");
    bare.post("/checkouts", free).expect(201);
    bare.delete("/customers/u1");
    assertThat(
            server.sql(
                "select id from coupon_use where tenant_id = ? and customer_id = 'u1'",
                bare.tenantId()))
        .isEmpty();
  }

  @Test
  void aFreeOrderThatIsRepeatedUnderItsReferenceIsHandedOverOnce() {
    app.put("/coupons/ten", "{'percent_off':100}").expect(200);

    assertThat(atOnce(4, i -> checkOut("u1", MUG + ",'reference':'a'")))
        .map(Answer::status)
        .containsExactlyInAnyOrder(201, 200, 200, 200);
    checkOut("u1", MUG + ",'reference':'b'").expect(201);

    assertThat(owned("u1")).containsExactly("mug×1", "mug×1");
  }

  @Test
  void aLineThatWasFreeIsRevokedWithoutARefund() {
    app.put("/coupons/ten", "{'percent_off':100,'product_ids':['stars']}").expect(200);
    Answer payment = pay("u1", CART).expect(201);

    refundLines(payment.id(), "{'product_id':'stars'}")
        .expectProblem(422, "refund_exceeds_balance", "lines");
    app.post("/purchases/" + app.only("/purchases?product_id=tides").id() + "/revoke")
        .expectProblem(409, "invalid_state");
    app.post("/purchases/" + app.only("/purchases?product_id=stars").id() + "/revoke").expect(200);

    assertThat(owned("u1")).containsExactly("mug×3", "tides×1");
    assertAllIsWell();
  }

  @Test
  void aCouponIsEditedSafelyAndSaysWhyItDoesNotApply() {
    Answer read = app.get("/coupons/ten").expect(200);
    app.send("PUT", "/coupons/ten", read.body().getBytes(UTF_8)).expect(200);
    app.put("/coupons/ten", "{'product_ids':['tides','no']}").expectInvalid("product_ids[1]");
    app.put("/coupons/ten", "{'product_ids':['tides']}").expect(200);
    app.withHeader("If-Match", read.header("ETag"))
        .put("/coupons/ten", "{'active':false}")
        .expectProblem(412, "version_conflict");

    pay("u1", MUG).expectProblem(422, "coupon_invalid", "coupon");
    pay("u1", "'product_id':'tides','coupon':'other'")
        .expectProblem(422, "coupon_invalid", "coupon");
    pay("u1", "'amount':500,'currency':'USD','coupon':'ten'")
        .expectProblem(422, "coupon_invalid", "coupon");
    assertThat(app.events()).containsOnlyOnce("coupon.created", "coupon.updated");
  }

  @Test
  void theAuditSeesCountsThatTheSalesDoNotBearOut() {
    app.patch("/products/mug", "{'stock':9}").expect(200);
    pay("u1", CART).expect(201);
    assertAllIsWell();

    server.sql("update coupon set redeemed = 2 where tenant_id = ?", app.tenantId());
    server.sql(
        "update product set stock_taken = 1 where tenant_id = ? and product_id = 'mug'",
        app.tenantId());
    server.sql(
        "update tax_entry set tax = tax - 1 where tenant_id = ? and tax_rate_id = 'added'",
        app.tenantId());

    assertThat(audit())
        .containsExactlyInAnyOrder(
            "counts other uses than its sales have made",
            "counts other stock than its sales have taken",
            "has 1 of tax at added still to book",
            "has tax that differs from the ledger's by -1");
  }
}
