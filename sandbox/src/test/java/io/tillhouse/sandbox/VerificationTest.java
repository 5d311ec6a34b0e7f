package io.tillhouse.sandbox;

import static io.tillhouse.sandbox.Requests.payment;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.squareup.square.types.Card;
import com.squareup.square.types.CreateCardRequest;
import com.squareup.square.types.CustomerDetails;
import io.tillhouse.sandbox.wire.Json;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** 3-D Secure and wallets, from the requests that {@code square.js} makes. */
class VerificationTest extends SandboxScenario {
  private static final String PASSES = "4800000000000004";
  private static final String ASKS = "4310000000201019";
  private static final String FAILS = "4811110000000008";
  private static final String REQUIRED = "400 CARD_DECLINED_VERIFICATION_REQUIRED";

  private String customer;

  @BeforeEach
  void requireVerification() {
    square.requireVerification();
    customer =
        id(
            json(sdk.customers().create(Requests.customer("a", "ada@example.com")))
                .path("customer"));
  }

  @Test
  void theThreeTestCardsPassAskAndFail() throws Exception {
    assertThat(statusOf(typed(PASSES))).isEqualTo("OK");
    assertThat(statusOf(typed(FAILS))).isEqualTo("Error");
    assertThat(statusOf(typed(ASKS))).isEqualTo("Challenge");
    assertThat(statusOf(typed(ASKS).put("code", "654321"))).isEqualTo("Error");
    assertThat(statusOf(typed(ASKS).put("code", "123456"))).isEqualTo("OK");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "intent",
        "billingContact",
        "customerInitiated",
        "sellerKeyedIn",
        "amount",
        "currencyCode"
      })
  void tokenizeThrowsWithoutARequiredDetail(String name) throws Exception {
    ObjectNode request = typed(PASSES);
    request.withObjectProperty("details").remove(name);

    assertThat(send("/v1/tokens", request).at("/thrown/message").asText())
        .startsWith("details." + name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"10", "\"10.001\"", "\"$10\"", "\"-1\""})
  void anAmountIsAStringInMajorUnits(String amount) throws Exception {
    ObjectNode request = typed(PASSES);
    request.withObjectProperty("details").set("amount", Json.parse(amount).orElseThrow());

    assertThat(send("/v1/tokens", request).at("/thrown/message").asText())
        .startsWith("details.amount");
  }

  @Test
  void onlyTheSellerChargesAnUnverifiedCard() {
    String card = save(square.verifiedCardTokenToStore());

    assertThat(refusalOf(() -> pay(payment(square.cardToken(), 100)))).isEqualTo(REQUIRED);
    assertThat(refusalOf(() -> save(square.cardToken()))).isEqualTo(REQUIRED);
    assertThat(refusalOf(() -> payOnFile(card, true))).isEqualTo(REQUIRED);
    assertThat(payOnFile(card, false).path("status").asText()).isEqualTo("COMPLETED");
  }

  @Test
  void aVerificationIsGoodOnlyForItsAmountAndIntent() throws Exception {
    String token = tokenFor(typed(PASSES));
    String charged = id(pay(payment(tokenFor(typed(PASSES)), 1000)));
    String toStore = id(pay(payment(square.verifiedCardTokenToChargeAndStore(1000), 1000)));

    assertThat(refusalOf(() -> pay(payment(token, 1001)))).isEqualTo(REQUIRED);
    assertThat(refusalOf(() -> pay(payment(square.verifiedCardTokenToStore(), 1000))))
        .isEqualTo(REQUIRED);
    assertThat(refusalOf(() -> save(square.verifiedCardToken(1000)))).isEqualTo(REQUIRED);
    assertThat(refusalOf(() -> save(charged))).isEqualTo(REQUIRED);
    assertThat(save(toStore)).startsWith("ccof:");
  }

  @Test
  void aTokenForACardOnFileIsChargedOnceAndOnlyWithItsCustomer() throws Exception {
    String card = save(square.verifiedCardTokenToStore());
    String token = tokenFor(details().put("card_id", card));

    assertThat(refusalOf(() -> pay(payment(token, 1000))))
        .isEqualTo("400 MISSING_REQUIRED_PARAMETER");
    assertThat(
            pay(payment(token, 1000).customerId(customer))
                .at("/card_details/entry_method")
                .asText())
        .isEqualTo("ON_FILE");
    assertThat(refusalOf(() -> pay(payment(token, 1000).customerId(customer))))
        .isEqualTo("400 CARD_TOKEN_USED");
    square.disableCardInDashboard(card);
    assertThat(statusOf(details().put("card_id", card))).isEqualTo("Error");
  }

  @Test
  void googlePayNeedsVerifyBuyerAndNoWalletIsStored() throws Exception {
    String google = tokenFor(wallet("GOOGLE_PAY"));
    String another = tokenFor(wallet("GOOGLE_PAY"));
    String proof =
        send("/v1/verifications", details().put("source", google)).path("token").asText();
    String apple = tokenFor(wallet("APPLE_PAY"));

    assertThat(refusalOf(() -> save(apple))).isEqualTo("400 INVALID_CARD_DATA");
    pay(payment(apple, 1000));
    pay(payment(google, 1000).verificationToken(proof));

    assertThat(refusalOf(() -> pay(payment(another, 1000).verificationToken(proof))))
        .isEqualTo(REQUIRED);
    assertThat(square.capturedAmounts()).hasSize(2);
  }

  private JsonNode payOnFile(String card, boolean byBuyer) {
    CustomerDetails who = CustomerDetails.builder().customerInitiated(byBuyer).build();
    return pay(payment(card, 100).customerId(customer).customerDetails(who));
  }

  private String save(String source) {
    CreateCardRequest request =
        CreateCardRequest.builder()
            .idempotencyKey(Requests.newKey())
            .sourceId(source)
            .card(Card.builder().customerId(customer).build())
            .build();
    return id(json(sdk.cards().create(request)).path("card"));
  }

  private static ObjectNode details() {
    return Json.object(
        "details",
        Json.object("billingContact", Map.of())
            .put("intent", "CHARGE")
            .put("amount", "10.00")
            .put("currencyCode", "USD")
            .put("customerInitiated", true)
            .put("sellerKeyedIn", false));
  }

  private static ObjectNode typed(String number) {
    return details()
        .set("card", Json.tree(Map.of("number", number, "expiry", "12/35", "cvv", "111")));
  }

  private static ObjectNode wallet(String kind) {
    return Json.object(
        "wallet", Map.of("kind", kind, "number", PASSES, "amount", "10.00", "currencyCode", "USD"));
  }

  private String statusOf(ObjectNode request) throws Exception {
    return send("/v1/tokens", request).path("status").asText();
  }

  private String tokenFor(ObjectNode request) throws Exception {
    return send("/v1/tokens", request).path("token").asText();
  }

  private JsonNode send(String path, ObjectNode request) throws Exception {
    request.put("application_id", square.applicationId()).put("location_id", square.locationId());
    return Json.parse(post(sandbox.url() + path, request.toString()).body()).orElseThrow();
  }
}
