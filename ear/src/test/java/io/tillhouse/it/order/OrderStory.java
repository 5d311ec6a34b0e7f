package io.tillhouse.it.order;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Story;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/**
 * A story of a school that sells the course tides at $49 plus 10%, the course stars at $22 with 10%
 * included, and untaxed mugs at $10. The coupon TEN takes off 10%.
 */
abstract class OrderStory extends Story {
  /** With TEN, the lines come to $48.51, $19.80 and $27.00, and hold $4.41 and $1.80 of tax. */
  static final String CART =
      "'items':[{'product_id':'tides'},{'product_id':'stars'},{'product_id':'mug','quantity':3}],'coupon':'ten'";

  static final long TOTAL = 9531;
  static final long TAX = 621;

  @BeforeEach
  void fillTheCatalog() {
    app.put("/tax-rates/added", "{'name':'Sales tax','percent':'10','inclusive':false}")
        .expect(201);
    app.put("/tax-rates/included", "{'name':'VAT','percent':10,'inclusive':true}").expect(201);
    app.addCourse("stars", 2200, "USD");
    app.patch("/products/tides", "{'tax_rate_id':'added'}").expect(200);
    app.patch("/products/stars", "{'title':'Finding north','tax_rate_id':'included'}").expect(200);
    app.put(
            "/products/mug",
            "{'kind':'item','title':'Mug','amount':1000,'currency':'USD','published':true}")
        .expect(201);
    app.put("/coupons/Ten", "{'percent_off':10}").expect(201);
  }

  Answer sell(String path, String customerId, String fields) {
    return app.underNewKey().post(path, "{'customer':%s," + fields + "}", App.customer(customerId));
  }

  Answer checkOut(String customerId, String fields) {
    return sell("/checkouts", customerId, fields);
  }

  Answer pay(String customerId, String fields) {
    return sell("/payments", customerId, fields + ",'source_id':'" + square.cardToken() + "'");
  }

  Answer refundLines(String paymentId, String lines) {
    return app.underNewKey()
        .post("/payments/" + paymentId + "/refunds", "{'lines':[" + lines + "]}");
  }

  /** What the customer has, as in "mug×3". */
  List<String> owned(String customerId) {
    return app.list("/purchases?status=active&customer_id=" + customerId).stream()
        .map(purchase -> purchase.text("product_id") + "×" + purchase.number("quantity"))
        .sorted()
        .toList();
  }

  void awaitOwned(String customerId, String... goods) {
    eventually(() -> assertThat(owned(customerId)).containsExactly(goods));
  }

  long booked(String account) {
    return app.only("/balance").number(account);
  }

  void awaitTax(long tax) {
    eventually(() -> assertThat(booked("tax")).isEqualTo(tax));
  }

  List<Long> refundedAtSquare() {
    return square.refunds().stream()
        .map(refund -> refund.at("/amount_money/amount").asLong())
        .toList();
  }

  void assertAllIsWell() {
    awaitQuiet();
    assertThat(app.list("/attention")).isEmpty();
    eventually(() -> assertThat(audit()).isEmpty());
  }
}
