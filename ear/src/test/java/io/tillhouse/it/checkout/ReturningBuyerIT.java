package io.tillhouse.it.checkout;

import static io.tillhouse.it.app.Timing.atOnce;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Story;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import org.junit.jupiter.api.Test;

/** Where a buyer is sent after paying, and what the app can learn when they arrive. */
class ReturningBuyerIT extends Story {
  @Test
  void syncFindsAPaymentAtSquareBeforeItsWebhook() {
    square.holdWebhooks();
    Answer checkout = app.checkOut("tides", "u1").expect(201);
    String sync = "/checkouts/" + checkout.id() + "/sync";
    assertThat(app.post(sync).expect(200).text("status")).isEqualTo("open");
    square.pay(checkout.text("url"));
    square.badGatewayOnNext(Operation.RETRIEVE_ORDER);
    app.post(sync).expectProblem(502, "provider_unavailable");

    assertThat(atOnce(3, i -> app.post(sync).expect(200).text("status"))).containsOnly("paid");

    assertThat(app.owns("u1", "tides")).isTrue();
    square.releaseWebhooks();
    awaitQuiet();
    assertThat(app.events())
        .containsOnlyOnce("payment.completed", "checkout.paid", "purchase.granted");
  }

  @Test
  void syncFindsAPaymentAtPaystackBeforeItsWebhook() {
    PaystackBusiness paystack = app.connectPaystack("NGN");
    paystack.loseWebhooks();
    app.addCourse("lagoon", 500_000, "NGN");
    Answer checkout = app.checkOut("lagoon", "u1").expect(201);
    String sync = "/checkouts/" + checkout.id() + "/sync";
    assertThat(app.post(sync).expect(200).text("status")).isEqualTo("open");
    assertThat(app.list("/payments")).isEmpty();

    paystack.pay(checkout.text("url"));

    assertThat(app.post(sync).expect(200).text("status")).isEqualTo("paid");
    assertThat(app.owns("u1", "lagoon")).isTrue();
  }

  @Test
  void anAddressThatABrowserTakesReachesSquareInItsStrictForm() {
    app.post(
            "/checkouts",
            "{'product_id':'tides','customer':%s,'redirect_url':'https://my_shop.bücher.example/danke?ids=1|2'}",
            App.customer("u1"))
        .expect(201);

    assertThat(square.links())
        .map(link -> link.at("/checkout_options/redirect_url").asText())
        .containsExactly("https://my_shop.xn--bcher-kva.example/danke?ids=1%7C2");
  }
}
