package io.tillhouse.it.payment;

import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Story;
import io.tillhouse.sandbox.testing.Control;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.InputStream;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Charges for a seller whose buyers must pass 3-D Secure. */
class VerifiedCardIT extends Story {
  private static final String CARDS = "/customers/u1/payment-methods";

  private String card;

  @Override
  protected SquareMerchant configure(SquareMerchant merchant) {
    return merchant.requireVerification();
  }

  @BeforeEach
  void saveCard() {
    card =
        app.post(CARDS, "{'source_id':'%s'}", square.verifiedCardTokenToStore()).expect(201).id();
  }

  @Test
  void aSavedCardIsChargedByItsVerifiedBuyerOrByTheSeller() {
    assertThat(charge("'capture':true").expect(402).text("decline_code"))
        .isEqualTo("verification_required");
    Answer verified = charge("'source_id':'" + tokenFor(700) + "'").expect(201);
    charge("'off_session':true").expect(201);

    assertThat(verified.text("payment_method_id")).isEqualTo(card);
    assertThat(verified.text("customer_id")).isEqualTo("u1");
    assertThat(square.calls(CREATE_PAYMENT))
        .map(call -> call.at("/request/customer_details/customer_initiated").asText())
        .containsExactly("", "true", "false");
    assertThat(square.capturedAmounts()).containsExactly(usd(700), usd(700));
  }

  @Test
  void aPlansDepositAndPayOffAreVerifiedWithAVerificationToken() {
    Answer plan =
        app.underNewKey()
            .post(
                "/payment-plans",
                "{'customer':%s,'product_id':'tides','deposit_amount':900,'installments':2,"
                    + "'interval':'week','payment_method_id':'%s','verification_token':'%s'}",
                App.customer("u1"),
                card,
                verifyBuyer("9.00"))
            .expect(201);
    String payOff = "/payment-plans/" + plan.id() + "/pay-off";

    app.underNewKey().post(payOff, "{}").expect(402);
    app.underNewKey().post(payOff, "{'verification_token':'%s'}", verifyBuyer("40.00")).expect(200);

    assertThat(square.capturedAmounts()).containsExactly(usd(900), usd(4000));
  }

  @Test
  void aLostReplyChargesTheVerifiedTokenOnce() {
    square.loseWebhooks();
    square.dropNextReplyTo(CREATE_PAYMENT);

    app.awaitPayment(charge("'source_id':'" + tokenFor(700) + "'").expect(202).id(), "completed");

    assertThat(square.capturedAmounts()).containsExactly(usd(700));
  }

  @Test
  void whatContradictsItselfIsRefusedAtItsField() {
    String token = "'source_id':'" + tokenFor(700) + "'";

    charge(token + ",'off_session':true").expectInvalid("off_session");
    charge(token + ",'save_card':true").expectInvalid("save_card");
    charge("'source_id':'ccof:customer-card-id-ok'").expectInvalid("source_id");
    charge("'source_id':'bnon:bank-nonce-ok'").expectInvalid("source_id");
    app.delete(CARDS + "/" + card).expect(200);
    charge(token).expectProblem(409, "payment_method_revoked");
    cardForm().expectProblem(409, "payment_method_revoked");

    assertThat(square.calls(CREATE_PAYMENT)).isEmpty();
  }

  @Test
  void applesDomainFileIsSquares() throws Exception {
    String path = "/.well-known/apple-developer-merchantid-domain-association";

    try (InputStream file = server.url().resolve(path).toURL().openStream()) {
      assertThat(file).hasContent("The sandbox's stand-in for Square's Apple Pay domain file.");
    }
  }

  private String tokenFor(long amount) {
    return square.verifiedSavedCardToken(cardForm().expect(200).text("provider_card_id"), amount);
  }

  private Answer cardForm() {
    return app.get(CARDS + "/" + card + "/card-form");
  }

  /** What the SDK's {@code verifyBuyer} gives for the saved card. */
  private String verifyBuyer(String dollars) {
    Map<String, ?> details =
        Map.of(
            "intent",
            "CHARGE",
            "amount",
            dollars,
            "currencyCode",
            "USD",
            "billingContact",
            Map.of());
    Map<String, ?> request =
        Map.of(
            "application_id", square.applicationId(),
            "location_id", square.locationId(),
            "source", cardForm().text("provider_card_id"),
            "details", details);
    Control sdk = new Control(server.sandboxUrl().toString());
    return sdk.post("/v1/verifications", request).path("token").asText();
  }

  private Answer charge(String fields) {
    return app.underNewKey()
        .post(
            "/payments",
            "{'amount':700,'currency':'USD','payment_method_id':'%s'," + fields + "}",
            card);
  }
}
