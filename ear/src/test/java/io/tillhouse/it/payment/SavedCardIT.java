package io.tillhouse.it.payment;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_CARD;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.BothWays;
import io.tillhouse.it.harness.AlsoOnH2;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Cards on file, and the profiles that hold them. */
class SavedCardIT extends BothWays {
  private static final String CARDS = "/customers/u1/payment-methods";

  @Test
  void refusedCredentialsSaveNothing() {
    square.revokeToken(square.accessToken());

    app.post(CARDS, "{'source_id':'%s'}", square.cardToken())
        .expectProblem(502, "provider_rejected");

    assertThat(app.list(CARDS + "?status=pending")).isEmpty();
  }

  private String save() {
    return app.post(CARDS, "{'source_id':'%s'}", square.cardToken()).expect(201).id();
  }

  private Answer charge(String card) {
    return app.underNewKey()
        .post("/payments", "{'amount':700,'currency':'USD','payment_method_id':'%s'}", card);
  }

  private String atSquare(List<JsonNode> objects) {
    return objects.get(0).path("id").asText();
  }

  @Test
  @AlsoOnH2
  void aCardIsSavedChargedAndRemoved() {
    String card = save();
    assertThat(app.only(CARDS).text("last4")).hasSize(4);
    assertThat(charge(card).expect(201).text("customer_id")).isEqualTo("u1");
    app.underNewKey()
        .post(
            "/payments",
            "{'product_id':'tides','payment_method_id':'%s','customer':%s}",
            card,
            App.customer("u2"))
        .expectProblem(404, "not_found");
    app.delete("/customers/u2/payment-methods/" + card).expectProblem(404, "not_found");
    assertThat(server.sql("select * from payment_method").toString()).doesNotContain("ccof:");

    assertThat(app.delete(CARDS + "/" + card).expect(200).text("status")).isEqualTo("revoked");

    charge(card).expectProblem(409, "payment_method_revoked");
    assertThat(square.cards().get(0).path("enabled").asBoolean()).isFalse();
    assertThat(square.capturedAmounts()).containsExactly(usd(700));
    awaitQuiet();
    assertThat(app.events()).containsOnlyOnce("payment_method.revoked");
  }

  @Test
  void aPaymentSavesItsCardUnlessItIsDeclined() {
    String request = "{'product_id':'tides','customer':%s,'source_id':'%s','save_card':true}";
    app.underNewKey()
        .post("/payments", request, App.customer("u1"), "cnon:card-nonce-declined")
        .expect(402);
    assertThat(app.list(CARDS)).isEmpty();

    Answer payment =
        app.underNewKey()
            .post("/payments", request, App.customer("u1"), square.cardToken())
            .expect(201);

    eventually(
        () -> assertThat(app.each(CARDS, "id")).containsExactly(payment.text("payment_method_id")));
    charge(payment.text("payment_method_id")).expect(201);
  }

  @Test
  void aCardWhoseReplyIsLostIsSavedOnceAndABadTokenNever() {
    app.post(CARDS, "{'source_id':'cnon:card-nonce-already-used'}")
        .expectProblem(422, "invalid_source");
    app.post(CARDS, "{'source_id':'4111111111111111'}").expectInvalid("source_id");
    square.dropNextReplyTo(CREATE_CARD);

    Answer card = app.post(CARDS, "{'source_id':'%s'}", square.cardToken()).expect(202);

    app.awaitStatus(CARDS + "/" + card.id(), "active");
    assertThat(square.cards()).hasSize(1);
  }

  @Test
  void aCardDisabledAtSquareIsRevoked() {
    String card = save();

    square.disableCardInDashboard(atSquare(square.cards()));

    app.awaitStatus(CARDS + "/" + card, "revoked");
    assertThat(app.events()).containsExactly("payment_method.revoked");
  }

  @Test
  void withoutAWebhookTheFailedChargeRevealsIt() {
    square.loseWebhooks();
    String card = save();
    square.disableCardInDashboard(atSquare(square.cards()));

    assertThat(charge(card).status()).isIn(402, 422);

    charge(card).expectProblem(409, "payment_method_revoked");
  }

  @Test
  void aCardFollowsAMergeAndEndsWithADeletion() {
    String card = save();
    String merged = square.mergeCustomer(atSquare(square.customers())).path("id").asText();
    awaitQuiet();

    charge(card).expect(201);
    assertThat(square.calls(CREATE_PAYMENT).get(0).at("/request/customer_id").asText())
        .isEqualTo(merged);
    square.deleteCustomer(merged);

    app.awaitStatus(CARDS + "/" + card, "revoked");
    charge(save()).expect(201);
  }

  @Test
  void aProfileDeletedInSilenceIsReplacedWhenACardIsSaved() {
    square.loseWebhooks();
    save();
    square.deleteCustomer(atSquare(square.customers()));

    charge(save()).expect(201);
  }
}
