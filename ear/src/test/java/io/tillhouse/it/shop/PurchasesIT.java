package io.tillhouse.it.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import org.junit.jupiter.api.Test;

/** What a buyer sees of their payments. */
class PurchasesIT extends ShopStory {
  @Test
  void aBuyerSeesWhatCameOfEachOfTheirPaymentsAndNobodyElses() {
    String others = app.buy("tides", "u2", square.cardToken()).expect(201).id();
    enterAs("u1");
    follow("Purchases");
    the(".empty").containsText("No purchases yet");
    look("purchases-empty");

    app.buy("tides", "u1", "cnon:card-nonce-declined").expect(402);
    Answer kept = buy("knots", 1000);
    app.refundAll(buy("stars", 2000).id()).expect(201);
    app.refund(buy("winds", 3000).id(), 500).expect(201);
    String disputed = buy("charts", 4000).text("provider_payment_id");
    square.moveDispute(square.openDispute(disputed).path("id").asText(), "LOST");
    app.buy("tides", "u1", square.bankToken()).expect(202);
    var withReceipt =
        copyOf(square.payment(kept.text("provider_payment_id")))
            .put("receipt_url", "https://receipts.example/1");
    deliver(square, eventAbout(withReceipt, "receipt")).expect(200);
    awaitQuiet();
    page.reload();

    the(".sum")
        .hasText(
            new String[] {
              "$49.00 Confirming",
              "$40.00 Withdrawn",
              "$30.00 Partly refunded",
              "$20.00 Refunded",
              "$10.00 Paid"
            });
    the(".rows h2 a").hasCount(2);
    look("purchases");
    page.locator(".rows li:last-child").getByText("Details").click();
    the(".facts").containsText("Visa ending in 1111");
    the("a:text('See the receipt')").hasAttribute("href", "https://receipts.example/1");
    assertThat(visit("/shop/payment?id=" + others)).isEqualTo(404);
    look("not-found");
  }

  @Test
  void aCourseThatIsPaidOverTimeShowsEachPayment() {
    String terms =
        "'deposit_amount':900,'installments':2,'interval':'month','release_after':'paid_in_full'";
    app.startPlan(square.cardToken(), "'amount':5000,'currency':'USD'," + terms).expect(201);
    String plan =
        app.startPlan(square.cardToken(), "'product_id':'tides'," + terms).expect(201).id();
    enterAs("u1");
    follow("Purchases");
    the(".sum").hasText(new String[] {"$9.00 Part payment"});
    the(".plan").containsText("$9.00 of $49.00 is paid.");
    look("purchases-plan");

    app.underNewKey().post("/payment-plans/" + plan + "/pay-off").expect(200);
    page.reload();

    the(".sum").hasText(new String[] {"$40.00 Paid", "$9.00 Paid"});
    page.locator(".rows li:last-child").getByText("Details").click();
    the(".facts").containsText("Reading tides");
  }

  @Test
  void aRefundThatIsOnItsWayIsShown() {
    square.keepRefundsPending();
    String payment = buy("knots", 1000).id();
    assertThat(app.refund(payment, 400).text("status")).isEqualTo("pending");
    enterAs("u1");

    visit("/shop/payment?id=" + payment);

    the("h1").hasText("A refund is on its way");
    the(".facts").containsText("Refund on its way $4.00");
  }

  private Answer buy(String course, long amount) {
    app.addCourse(course, amount, "USD");
    return app.buy(course, "u1", square.cardToken()).expect(201);
  }
}
