package io.tillhouse.it.checkout;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.sandbox.api.Operation.GET_PAYMENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Story;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/**
 * Square's webhooks: which tenant they belong to, and what happens when they are repeated, out of
 * order or from an unknown sender.
 */
class InboxIT extends Story {
  private JsonNode paidInSilence() {
    square.loseWebhooks();
    return square.pay(app.checkOut("tides", "u1").text("url"));
  }

  @Test
  void theSignatureIsCheckedAgainstTheConfiguredUrlAndTheRawBytes() {
    String publicUrl = "https://pay.example.test/api/v1/webhooks/square";
    app.connect(square, square.accessToken(), ",'notification_url':'" + publicUrl + "'")
        .expect(200);
    String body =
        "{ \"type\":  \"payment.updated\",  \"data\":{\"object\":{\"payment\":%s}},\n \"merchant_id\":  \"%s\", \"note\":\"é\" }"
            .formatted(paidInSilence(), square.merchantId());

    deliver(square, body).expectProblem(401, "invalid_signature");
    deliver("/webhooks/square", square.sign(publicUrl, body), body + " ")
        .expectProblem(401, "invalid_signature");
    new Client(server, null)
        .send("POST", "/webhooks/square", body.getBytes(UTF_8))
        .expectProblem(401, "invalid_signature");
    assertThat(app.list("/payments")).isEmpty();
    deliver("/webhooks/square", square.sign(publicUrl, body), body).expect(200);

    app.awaitOwns("u1", "tides");
  }

  @Test
  void thePathMayNameTheTenant() {
    String body = eventAbout(paidInSilence(), "e1");
    String otherTenantPath = "/" + App.newTenant(server, "test").tenantId();
    String own = "/" + app.tenantId();

    deliver(
            "/webhooks/square" + otherTenantPath,
            square.sign(App.notificationUrl(server) + otherTenantPath, body),
            body)
        .expect(401);
    deliver("/webhooks/square" + own, square.sign(App.notificationUrl(server) + own, body), body)
        .expect(200);

    app.awaitOwns("u1", "tides");
  }

  @Test
  void threeCopiesAtOnceMakeOnePurchaseAndOneEvent() {
    JsonNode paid = paidInSilence();

    List<Answer> answers = atOnce(3, i -> deliver(square, eventAbout(paid, i < 2 ? "e1" : "e2")));
    awaitInbox(app);

    assertThat(answers).extracting(Answer::status).containsOnly(200);
    assertThat(app.list("/purchases")).hasSize(1);
    assertThat(app.events())
        .containsExactly("payment.completed", "checkout.paid", "purchase.granted");
  }

  @Test
  void anOlderApprovalDoesNotUndoACompletion() {
    JsonNode paid = paidInSilence();
    deliver(square, eventAbout(paid, "e2"));
    awaitInbox(app);
    Answer before = app.only("/payments");

    deliver(square, eventAbout(copyOf(paid).put("status", "APPROVED"), "e1"));
    awaitInbox(app);

    assertThat(app.only("/payments").json()).isEqualTo(before.json());
    assertThat(before.text("status")).isEqualTo("completed");
  }

  @Test
  void aContradictionIsSettledByAskingSquare() {
    JsonNode paid = paidInSilence();
    deliver(square, eventAbout(paid, "e1"));
    awaitInbox(app);

    deliver(square, eventAbout(copyOf(paid).put("status", "CANCELED"), "e2"));
    awaitInbox(app);

    assertThat(square.calls(GET_PAYMENT)).hasSize(1);
    assertThat(app.owns("u1", "tides")).isTrue();
    assertThat(app.list("/attention")).isEmpty();
  }

  @Test
  void tillSalesAreNotOurs() {
    square.ringUpTillSale(350);
    square.ringUpTillSaleWithoutOrder(350);
    awaitQuiet();

    assertThat(app.list("/payments")).isEmpty();
    assertThat(app.list("/attention")).isEmpty();
    assertThat(log()).doesNotContainPattern(" WARN .*tenant_id=" + app.tenantId());
  }

  @Test
  void aPaymentWithOurKindOfReferenceThatWeDoNotKnowNeedsAttention() {
    JsonNode unmatched = square.ringUpTillSaleWithReference("pay_" + "0".repeat(26), 350);

    assertThat(app.awaitAttention("unknown_payment").text("object_id"))
        .isEqualTo(unmatched.path("id").asText());
  }

  @Test
  void thePurchaseGoesToTheCheckoutsCustomerWhoeverSquareThinksPaid() {
    List<String> urls =
        Stream.of("u1", "u2", "u3").map(buyer -> app.checkOut("tides", buyer).text("url")).toList();
    List<String> profiles =
        square.customers().stream().map(profile -> profile.path("id").asText()).toList();

    square.paying(urls.get(0)).withoutCustomer().pay();
    square.paying(urls.get(1)).asCustomer(profiles.get(0)).pay();
    square
        .paying(urls.get(2))
        .asCustomer(square.mergeCustomer(profiles.get(2)).path("id").asText())
        .pay();
    awaitQuiet();

    assertThat(app.each("/purchases", "customer_id")).containsExactlyInAnyOrder("u1", "u2", "u3");
  }

  @Test
  void oneTenantsKeyNeverTouchesAnothersCheckout() {
    SquareMerchant other = App.newMerchant(server, "USD");
    App otherTenant = App.sellingThrough(server, other);
    String event = eventAbout(paidInSilence(), "e1");

    deliver(other, event).expectProblem(401, "invalid_signature");
    deliver(other, event.replace(square.merchantId(), other.merchantId())).expect(200);
    awaitInbox(otherTenant);
    awaitInbox(app);

    assertThat(app.only("/checkouts").text("status")).isEqualTo("open");
    assertThat(app.list("/payments")).isEmpty();
    assertThat(otherTenant.list("/payments")).isEmpty();
  }

  @Test
  void withASharedKeyOnlySquaresOwnAnswerIsBelieved() {
    SquareMerchant sibling =
        SquareMerchant.create(server.sandboxUrl(), "USD", null, square.webhookSignatureKey());
    // The other tenant has since saved a different key, but it still knows the shared key.
    App.sellingThrough(server, sibling)
        .put(
            "/providers/square",
            "{'application_id':'a','access_token':'%s','location_id':'main','webhook_signature_key':'other','environment':'sandbox'}",
            sibling.accessToken())
        .expect(200);
    String url = app.checkOut("tides", "u1").text("url");
    JsonNode forged =
        copyOf(sibling.ringUpTillSale(4900))
            .put("order_id", square.link(url).path("order_id").asText());

    deliver(sibling, eventAbout(forged, "e1")).expect(200);
    awaitInbox(app);
    assertThat(app.list("/payments")).isEmpty();

    square.pay(url);
    app.awaitOwns("u1", "tides");
  }

  @Test
  void twoTenantsOnOneMerchantEachGetTheirOwnPayments() {
    square.turnOn(Switch.LINK_REFERENCE_REACHES_PAYMENT);
    App sameAccount = App.sellingThrough(server, square);

    square.pay(app.checkOut("tides", "u1").text("url"));
    awaitQuiet();
    awaitInbox(sameAccount);

    assertThat(app.owns("u1", "tides")).isTrue();
    assertThat(sameAccount.list("/payments")).isEmpty();
    assertThat(sameAccount.list("/attention")).isEmpty();
  }

  @Test
  void aSignedBodyThatIsNoEventIsAcknowledged() {
    for (String body :
        List.of("", "not json", "[]", "[".repeat(10_000), "{\"merchant_id\":\"\\u0000\"}")) {
      deliver(square, body).expect(200);
    }
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "TILLHOUSE_SPECS", matches = ".+")
  void everyExampleEventOfSquaresIsAcknowledgedAndMakesNoPayment() throws IOException {
    List<String> examples =
        Files.readAllLines(Path.of(System.getenv("TILLHOUSE_SPECS"), "square-events.jsonl"));
    assertThat(examples).hasSize(146);

    for (String example : examples) {
      deliver(square, example).expect(200);
      deliver(
              square,
              copyOf(Answer.parse(example)).put("merchant_id", square.merchantId()).toString())
          .expect(200);
    }
    awaitInbox(app);

    assertThat(app.list("/payments")).isEmpty();
    assertThat(app.events()).isEmpty();
  }
}
