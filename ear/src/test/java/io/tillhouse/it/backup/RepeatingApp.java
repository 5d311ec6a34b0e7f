package io.tillhouse.it.backup;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.harness.Server;
import io.tillhouse.sandbox.testing.Amount;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * An app that charges, starts a plan and refunds after a backup, and repeats each request after the
 * restore.
 */
final class RepeatingApp {
  private static final String PLAN =
      "'amount':9000,'currency':'USD','deposit_amount':1500,'installments':2,'interval':'month'";

  private static final String GIFT = "{'product_id':'tides','coupon':'gift','customer':%s}";

  private final App app;
  private final String card;
  private final String cardForPlan;
  private final Supplier<List<Amount>> captured;
  private final Supplier<List<JsonNode>> refunds;
  private final String earlier;
  private final String cart;

  private RepeatingApp(
      App app,
      String card,
      String cardForPlan,
      Supplier<List<Amount>> captured,
      Supplier<List<JsonNode>> refunds) {
    this.app = app;
    this.card = card;
    this.cardForPlan = cardForPlan;
    this.captured = captured;
    this.refunds = refunds;
    app.addCourse("tides", 4900, "USD");
    this.earlier = pay("before", "'amount':2000,'currency':'USD'").id();
    app.put("/tax-rates/vat", "{'name':'VAT','percent':'10','inclusive':true}").expect(201);
    app.put(
            "/products/mug",
            "{'kind':'item','title':'Mug','amount':1100,'currency':'USD','published':true,'tax_rate_id':'vat'}")
        .expect(201);
    app.patch("/products/mug", "{'stock':9}").expect(200);
    app.put("/coupons/gift", "{'percent_off':100,'max_redemptions':1}").expect(201);
    app.post("/checkouts", GIFT, App.customer("u8")).expect(201);
    app.underNewKey()
        .post("/purchases", "{'product_id':'tides','customer':%s}", App.customer("u9"))
        .expect(201);
    this.cart = pay("cart", "'items':[{'product_id':'mug','quantity':3}]").id();
  }

  static RepeatingApp at(SquareMerchant square, Server server, String cardForPlan) {
    return new RepeatingApp(
        App.sellingThrough(server, square),
        "cnon:card-nonce-ok",
        cardForPlan,
        square::capturedAmounts,
        square::refunds);
  }

  static RepeatingApp atPaystack(Server server) {
    App app = App.newTenant(server, "test");
    PaystackBusiness paystack = app.connectPaystack("USD");
    String card = paystack.authorizationFor("u1@example.com");
    return new RepeatingApp(app, card, card, paystack::capturedAmounts, paystack::refunds);
  }

  void trade() {
    pay("course", "'product_id':'tides'");
    app.underKey("plan")
        .post(
            "/payment-plans",
            "{'customer':%s,'source_id':'%s'," + PLAN + "}",
            App.customer("u1"),
            cardForPlan)
        .expect(201);
    app.underKey("refund").post("/payments/" + earlier + "/refunds", "{'amount':300}").expect(201);
    app.underKey("line")
        .post("/payments/" + cart + "/refunds", "{'lines':[{'product_id':'mug','quantity':1}]}")
        .expect(201);
  }

  /**
   * Waits until reconciliation has found them all, and so has taken the refunds for ones from the
   * dashboard.
   */
  void awaitReconciled() {
    eventually(
        () ->
            assertThat(app.each("/attention", "reason"))
                .containsExactly("unknown_payment", "unknown_payment"));
    eventually(() -> assertThat(app.list("/refunds")).hasSize(2));
  }

  void assertRepeatingChangesNothing(String... attention) {
    trade();

    assertThat(captured.get()).containsExactly(usd(2000), usd(3300), usd(4900), usd(1500));
    assertThat(app.only("/payment-plans").number("paid_amount")).isEqualTo(1500);
    assertThat(refunds.get()).hasSize(2);
    assertThat(app.list("/refunds")).hasSize(2);
    assertThat(List.of("u1", "u8", "u9")).allMatch(customer -> app.owns(customer, "tides"));
    app.post("/checkouts", GIFT, App.customer("u7")).expectProblem(409, "coupon_exhausted");
    assertThat(app.get("/products/mug").number("stock_left")).isEqualTo(7);
    assertThat(app.only("/purchases?product_id=mug").number("quantity")).isEqualTo(2);
    assertThat(app.only("/balance").number("tax")).isEqualTo(200);
    // Square does not show our key on a refund, so there the line's refund is known only by its
    // amount.
    List<String> expected = new ArrayList<>(List.of(attention));
    if (app.get("/payments/" + cart).text("provider").equals("square")) {
      expected.add("provider_mismatch");
    }
    eventually(() -> assertThat(app.each("/attention", "reason")).isEqualTo(expected));
    app.underKey("another").post("/payments/" + earlier + "/refunds", "{'amount':300}").expect(201);
    assertThat(refunds.get()).hasSize(3);
  }

  private Answer pay(String key, String what) {
    return app.underKey(key)
        .post(
            "/payments", "{" + what + ",'customer':%s,'source_id':'%s'}", App.customer("u1"), card)
        .expect(201);
  }
}
