package io.tillhouse.it.order;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.testing.Amount;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Selling several things at once. */
class CartIT extends OrderStory {
  @Test
  @AlsoOnH2
  void squaresPageShowsTheLinesAndChargesThePreviewsTotal() {
    Answer preview = app.post("/orders/preview", "{" + CART + "}").expect(200);
    assertThat(preview.json().path("lines").findValuesAsText("total"))
        .containsExactly("4851", "1980", "2700");
    assertThat(
            List.of(
                preview.number("subtotal"),
                preview.number("discount"),
                preview.number("tax"),
                preview.number("total")))
        .containsExactly(10_100L, 1010L, TAX, TOTAL);
    assertThat(app.list("/orders")).isEmpty();

    Answer checkout = checkOut("u1", CART).expect(201);
    app.patch("/products/mug", "{'amount':1}").expect(200);
    app.put("/tax-rates/added", "{'percent':'50'}").expect(200);
    assertThat(pageAt(checkout.text("url")))
        .contains("Reading tides", "$48.51", "Finding north", "Mug × 3", "$27.00", "Pay $95.31");
    square.pay(checkout.text("url"));

    awaitOwned("u1", "mug×3", "stars×1", "tides×1");
    assertThat(square.capturedAmounts()).containsExactly(usd(TOTAL));
    Answer payment = app.only("/payments?product_id=stars");
    assertThat(payment.text("product_id")).isNull();
    assertThat(payment.json().at("/order/lines")).isEqualTo(preview.json().path("lines"));
    assertThat(app.get("/orders/" + payment.text("order/id")).text("status")).isEqualTo("paid");
    assertThat(app.list("/payments?product_id=star")).isEmpty();
    assertThat(List.of(booked("sales"), booked("tax"))).containsExactly(TOTAL - TAX, TAX);
    assertAllIsWell();
  }

  @Test
  void aTotalThatItsUnitsDoNotDivideIsChargedExactly() {
    app.put("/coupons/odd", "{'amount_off':100,'currency':'USD'}").expect(201);

    square.pay(
        checkOut(
                "u1",
                "'items':[{'product_id':'mug'},{'product_id':'mug','quantity':2}],'coupon':'odd'")
            .text("url"));

    awaitOwned("u1", "mug×3");
    assertThat(square.capturedAmounts()).containsExactly(usd(2900));
  }

  @Test
  void aLinkForAnotherTotalIsNeverShown() {
    square.misreadNext(
        Operation.CREATE_PAYMENT_LINK, "{\"/order/line_items/0/base_price_money/amount\":1}");

    assertThat(checkOut("u1", CART).expectProblem(502, "provider_rejected").text("detail"))
        .contains("$46.81", "$95.31");

    assertThat(app.only("/checkouts").text("url")).isNull();
    app.awaitStatus("/checkouts/" + app.only("/checkouts").id(), "canceled");
    checkOut("u1", CART).expect(201);
  }

  @Test
  void paystackTakesACartOnItsPageAndByBankTransfer() {
    PaystackBusiness paystack = app.connectPaystack("USD", "NGN");
    paystack.pay(checkOut("u1", CART + ",'provider':'paystack'").expect(201).text("url"));
    awaitOwned("u1", "mug×3", "stars×1", "tides×1");
    assertThat(paystack.payments().get(0).toString()).contains("Finding north", "3 × $9.00");

    List.of("tides", "stars", "mug")
        .forEach(id -> app.patch("/products/" + id, "{'currency':'NGN'}").expect(200));
    app.patch("/products/mug", "{'amount':101000}").expect(200);
    Answer collection =
        sell("/collections", "u2", CART + ",'country':'NG','rail':'bank'").expect(201);
    assertThat(collection.number("order/total")).isEqualTo(collection.number("amount"));
    paystack.pay(collection.text("instructions/reference"));

    awaitOwned("u2", "mug×3", "stars×1", "tides×1");
    assertThat(paystack.capturedAmounts()).containsExactly(usd(TOTAL), Amount.ngn(TOTAL + 270_000));
    assertThat(app.each("/balance", "tax")).containsExactly("621", "621");
    assertAllIsWell();
  }

  @Test
  void aCourseThatIsOwnedOrBeingPaidForIsRefusedByName() {
    pay("u1", "'product_id':'stars'").expect(201);
    assertThat(
            checkOut("u1", CART)
                .expectProblem(409, "already_purchased", "items[1].product_id")
                .text("detail"))
        .contains("Finding north", "stars");

    sell(
            "/payment-plans",
            "u2",
            "'product_id':'tides','deposit_amount':900,'installments':2,'interval':'week','release_after':'paid_in_full','source_id':'"
                + square.cardToken()
                + "'")
        .expect(201);
    assertThat(pay("u2", CART).expectProblem(409, "purchase_in_progress", "items").text("detail"))
        .contains("Reading tides");

    Answer open = checkOut("u2", "'items':[{'product_id':'mug'}]").expect(201);
    checkOut("u2", CART).expectProblem(409, "purchase_in_progress");
    assertThat(app.get("/checkouts/" + open.id()).text("status")).isEqualTo("open");
    assertThat(owned("u2")).isEmpty();
    assertThat(app.get("/coupons/ten").number("times_held")).isZero();
    pay("u2", "'product_id':'stars'").expect(201);
  }

  @Test
  void anotherCartOrCouponReplacesTheOpenCheckout() {
    Answer first = checkOut("u1", CART).expect(201);
    assertThat(checkOut("u1", CART).expect(200).id()).isEqualTo(first.id());

    checkOut("u1", CART.replace(",'coupon':'ten'", "")).expect(201);
    checkOut("u1", "'items':[{'product_id':'mug'}]").expect(201);
    Answer last =
        checkOut("u1", "'items':[{'product_id':'mug','quantity':2}],'reference':'a'").expect(201);
    assertThat(app.each("/checkouts?status=open", "id")).containsExactly(last.id());

    checkOut("u1", "'items':[{'product_id':'mug'}],'reference':'b'").expect(201);
    assertThat(app.list("/checkouts?status=open")).hasSize(2);
  }

  @Test
  void payingAReplacedPageClosesItsReplacement() {
    PaystackBusiness paystack = app.connectPaystack("USD");
    String page =
        checkOut("u1", "'items':[{'product_id':'mug'}],'provider':'paystack'").text("url");
    Answer replacement =
        checkOut("u1", "'items':[{'product_id':'mug'}],'coupon':'ten'").expect(201);

    paystack.pay(page);

    app.awaitStatus("/checkouts/" + replacement.id(), "canceled");
    assertThat(owned("u1")).containsExactly("mug×1");
    assertAllIsWell();
  }

  @Test
  void aCartTakesOverFromACheckoutForEachOfItsCourses() {
    List<String> courses = IntStream.range(0, 5).mapToObj(i -> "c" + i).toList();
    courses.forEach(id -> app.addCourse(id, 1000, "USD"));
    courses.forEach(id -> app.checkOut(id, "u1").expect(201));

    pay("u1", "'items':" + courses.stream().map(id -> "{'product_id':'" + id + "'}").toList())
        .expect(201);

    assertThat(owned("u1")).hasSize(5);
    assertThat(app.each("/checkouts", "status")).containsOnly("canceled");
  }

  @Test
  @AlsoOnH2
  void racingBuyersCannotOversell() {
    app.patch("/products/mug", "{'stock':7}").expect(200);

    List<Answer> answers =
        atOnce(
            12,
            i ->
                pay("u" + i, "'items':[{'product_id':'stars'},{'product_id':'mug','quantity':2}]"));

    assertThat(answers)
        .filteredOn(answer -> answer.status() > 202)
        .hasSize(9)
        .allSatisfy(answer -> answer.expectProblem(409, "sold_out"));
    eventually(() -> assertThat(square.capturedAmounts()).hasSize(3));
    assertThat(app.get("/products/mug").number("stock_left")).isEqualTo(1);
    assertAllIsWell();
    assertThat(app.list("/purchases")).hasSize(6);
  }

  @Test
  void theLastSeatIsHeldForItsBuyerUntilTheSaleEnds() {
    app.patch("/products/mug", "{'stock':1}").expect(200);
    Answer held = app.checkOut("mug", "u1").expect(201);

    app.checkOut("mug", "u2").expectProblem(409, "sold_out", "product_id");
    assertThat(app.checkOut("mug", "u1").expect(200).id()).isEqualTo(held.id());
    app.put(
            "/products/mug",
            "{'kind':'item','title':'Mug','amount':1000,'currency':'USD','published':true}")
        .expect(200);
    app.checkOut("mug", "u2").expectProblem(409, "sold_out");

    app.post("/checkouts/" + held.id() + "/cancel").expect(200);
    app.buy("mug", "u2", square.declinedCardToken("GENERIC_DECLINE")).expect(402);
    Answer sold = app.buy("mug", "u3", square.cardToken()).expect(201);
    app.refundAll(sold.id()).expect(201);
    eventually(() -> assertThat(app.get("/products/mug").number("stock_left")).isEqualTo(1));
    assertAllIsWell();
  }

  @Test
  void aLatePaymentForGoodsThatHaveSoldOutGrantsNoneOfItsLines() {
    app.patch("/products/mug", "{'stock':3}").expect(200);
    PaystackBusiness paystack = app.connectPaystack("USD");
    String page = checkOut("u1", CART + ",'provider':'paystack'").text("url");
    checkOut("u1", "'items':[{'product_id':'stars'}]").expect(201);
    pay("u2", "'items':[{'product_id':'mug'}],'provider':'square'").expect(201);

    paystack.pay(page);

    app.awaitAttention("late_payment");
    assertThat(owned("u1")).isEmpty();
    assertThat(booked("tax")).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCartThatWasPaidTwiceKeepsItsGoodsWhenOnePaymentGoesBack(boolean onlyCourses) {
    String cart = onlyCourses ? CART.replace(",{'product_id':'mug','quantity':3}", "") : CART;
    PaystackBusiness paystack = app.connectPaystack("USD");
    String page = checkOut("u1", cart + ",'provider':'paystack'").text("url");
    Answer first = pay("u1", cart + ",'provider':'square'").expect(201);
    List<String> goods = owned("u1");
    paystack.pay(page);
    String second = app.awaitAttention("duplicate_payment").text("object_id");
    assertThat(booked("tax")).isEqualTo(TAX);

    app.refundAll(first.id()).expect(201);

    eventually(
        () ->
            assertThat(app.each("/purchases?status=active", "payment_id"))
                .hasSameSizeAs(goods)
                .containsOnly(second));
    assertThat(owned("u1")).isEqualTo(goods);
    assertThat(app.events().contains("purchase.revoked")).isEqualTo(!onlyCourses);
    assertThat(booked("tax")).isEqualTo(TAX);
    assertAllIsWell();
  }

  @Test
  void aBadCartIsRefusedAtItsField() {
    app.addCourse("yen", 500, "JPY");
    app.put(
            "/products/gold",
            "{'kind':'item','title':'Gold','amount':99999999999,'currency':'USD','published':true}")
        .expect(201);

    checkOut("u1", "'items':[]").expectInvalid("items");
    checkOut("u1", "'items':[null]").expectInvalid("items[0]");
    checkOut("u1", "'items':[{'product_id':'mug','quantity':0}]")
        .expectInvalid("items[0].quantity");
    checkOut("u1", "'items':[{'product_id':'tides'},{'product_id':'tides'}]")
        .expectInvalid("items[1].quantity");
    checkOut("u1", "'items':[{'product_id':'mug'},{'product_id':'yen'}]")
        .expectInvalid("items[1].product_id");
    checkOut("u1", "'items':[{'product_id':'mug'},{'product_id':'no'}]")
        .expectProblem(404, "product_not_found", "items[1].product_id");
    checkOut("u1", "'items':[{'product_id':'gold','quantity':9999}]").expectInvalid("items");
    checkOut("u1", CART + ",'product_id':'mug'").expectInvalid("product_id");
    checkOut("u1", CART + ",'amount':5").expectInvalid("amount");
    app.patch("/products/mug", "{'tax_rate_id':'none'}").expectInvalid("tax_rate_id");
    assertThat(app.list("/checkouts")).isEmpty();
  }

  private static String pageAt(String url) {
    return HttpClient.newHttpClient()
        .sendAsync(
            HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString())
        .join()
        .body();
  }
}
