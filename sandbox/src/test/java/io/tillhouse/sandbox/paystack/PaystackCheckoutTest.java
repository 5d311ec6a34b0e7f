package io.tillhouse.sandbox.paystack;

import static io.tillhouse.sandbox.testing.Amount.ngn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.paystack.api.PaystackOperation;
import io.tillhouse.sandbox.paystack.transaction.Authorizations;
import io.tillhouse.sandbox.wire.Json;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaystackCheckoutTest extends PaystackScenario {
  @Test
  void aPageIsPaidOnceAndSendsTheBuyerBack() {
    ObjectNode order =
        order("ord-1=", 500_000).put("callback_url", "http://shop.test/back?a=1#top");
    order.putObject("metadata").put("course", "tides");
    String url = initialize(order);
    assertThat(verify("ord-1=").text("status")).isEqualTo("abandoned");
    assertThat(visit(url).body()).contains("5,000.00", ADA);

    assertThat(submit(url, "channel=card").headers().firstValue("Location"))
        .contains("http://shop.test/back?a=1&trxref=ord-1%3D&reference=ord-1%3D#top");
    assertThat(submit(url, "channel=card").body()).contains("has been paid");

    Response paid = verify("ord-1=");
    assertThat(paid.text("status")).isEqualTo("success");
    assertThat(paid.text("fees")).isEqualTo("17500");
    assertThat(paid.text("metadata/course")).isEqualTo("tides");
    assertThat(get("/transaction/" + paid.text("id")).text("reference")).isEqualTo("ord-1=");
    assertThat(paystack.capturedAmounts()).containsExactly(ngn(500_000));
    assertThat(eventNames()).containsExactly("charge.success");
  }

  @Test
  void aDeclineHasNoEventAndLeavesThePageOpen() {
    String url = initialize(order("a", 10_000));

    assertThat(submit(url, "decline=yes").statusCode()).isEqualTo(402);
    assertThat(verify("a").text("status")).isEqualTo("failed");
    assertThat(paystack.events()).isEmpty();
    assertThat(paystack.openLinks()).hasSize(1);

    paystack.pay(url);
    assertThat(verify("a").text("status")).isEqualTo("success");
    assertThatThrownBy(() -> paystack.payLate(url)).hasMessageContaining("has ended");
  }

  @Test
  void aReferenceIsGoodOnce() {
    initialize(order("a", 10_000));

    assertThat(post("/transaction/initialize", order("a", 10_000)).refusal())
        .isEqualTo("400 duplicate_reference");
    assertThat(paystack.payments()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      reference | "pay_1"   | 400 invalid_params
      email     | "ada"     | 400 invalid_params
      email     | null      | 400 invalid_params
      amount    | 10000.5   | 400 invalid_amount
      amount    | -10000    | 400 invalid_amount
      amount    | 4999      | 400 invalid_amount
      currency  | "USD"     | 403 unsupported_currency
      channels  | ["eft"]   | 400 invalid_params
      channels  | ["cheque"] | 400 invalid_params
      """)
  void aBadRequestLeavesNothing(String field, String value, String refusal) {
    expectInvalidRequests();
    ObjectNode order = order("a", 10_000);
    order.set(field, Json.parse(value).orElseThrow());

    assertThat(post("/transaction/initialize", order).refusal()).isEqualTo(refusal);
    assertThat(paystack.payments()).isEmpty();
  }

  @Test
  void aSavedCardNeedsItsOriginalEmailAddress() {
    sell("first", 10_000);
    String code = verify("first").text("authorization/authorization_code");

    assertThat(
            post(
                    "/transaction/charge_authorization",
                    order("b", 20_000)
                        .put("authorization_code", code)
                        .put("email", "bo@example.com"))
                .refusal())
        .isEqualTo("400 email_address_authorization_code_mismatch");
    assertThat(charge("b", code).text("status")).isEqualTo("success");
    assertThat(charge("b", code).refusal()).isEqualTo("400 duplicate_reference");
    assertThat(paystack.capturedAmounts()).containsExactly(ngn(10_000), ngn(20_000));
  }

  @Test
  void notEveryAuthorizationCanBeCharged() {
    JsonNode card = paystack.payWithSingleUseCard(initialize(order("a", 10_000)));
    JsonNode ussd = paystack.payBy(initialize(order("b", 10_000)), "ussd");
    String removed = paystack.authorizationFor(ADA);
    assertThat(
            post("/customer/authorization/deactivate", Map.of("authorization_code", removed))
                .status())
        .isEqualTo(200);

    assertThat(List.of(card, ussd))
        .extracting(
            paid -> charge("c", paid.at("/authorization/authorization_code").asText()).refusal())
        .containsOnly("400 authorization_not_reusable");
    assertThat(charge("c", removed).refusal()).isEqualTo("400 invalid_authorization_code");
  }

  @Test
  void theBankCanDeclineDelayOrChallengeASavedCard() {
    String code = paystack.authorizationFor(ADA);

    paystack.declineNext(PaystackOperation.CHARGE_AUTHORIZATION);
    assertThat(charge("a", code).text("status")).isEqualTo("failed");
    paystack.answerCharges(code, Authorizations.Response.DECLINE);
    assertThat(charge("b", code).text("gateway_response")).isEqualTo("Insufficient Funds");
    paystack.answerCharges(code, Authorizations.Response.DELAY);
    assertThat(charge("c", code).text("status")).isEqualTo("processing");
    paystack.answerCharges(code, Authorizations.Response.CHALLENGE);
    Response paused = charge("d", code);
    assertThat(paused.text("paused")).isEqualTo("true");
    assertThat(paystack.events()).isEmpty();

    paystack.pay("c");
    paystack.pay(paused.text("authorization_url"));
    assertThat(get("/transaction?status=success").each("authorization/authorization_code"))
        .containsExactly(code, code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "authorization.revoked",
        "mandate.revoked",
        "mandate.cancelled",
        "subscription.disable"
      })
  void aRevokedAuthorizationIsAnnouncedAndDead(String event) {
    String code = paystack.authorizationFor(ADA);

    paystack.revokeAuthorization(code, event);

    assertThat(lastEvent(event).at("/authorization/authorization_code").asText()).isEqualTo(code);
    assertThat(charge("a", code).refusal()).isEqualTo("400 invalid_authorization_code");
  }

  @Test
  void switchesGiveTheOtherReading() {
    assertThat(verify("none").refusal()).isEqualTo("400 transaction_not_found");
    paystack.flipAllSwitches();
    initialize(order("a", 10_000).set("metadata", Json.object("n", 1)));
    String code = paystack.authorizationFor(ADA);
    paystack.answerCharges(code, Authorizations.Response.DELAY);

    assertThat(verify("none").refusal()).isEqualTo("404 transaction_not_found");
    assertThat(verify("a").text("status")).isEqualTo("ongoing");
    assertThat(verify("a").text("metadata")).isEqualTo("{\"n\":1}");
    assertThat(charge("b", code).text("status")).isEqualTo("queued");
    paystack.revokeAuthorization(code, "mandate.revoked");
    assertThat(lastEvent("mandate.revoked").path("authorization_code").asText()).isEqualTo(code);
  }

  @Test
  void listsArePagedNewestFirst() {
    Stream.of("a", "b").forEach(reference -> sell(reference, 10_000));
    initialize(order("c", 10_000));

    assertThat(get("/transaction?perPage=2").each("reference")).containsExactly("c", "b");
    assertThat(get("/transaction?per_page=2&page=2").each("reference")).containsExactly("a");
    assertThat(get("/transaction?status=success&from=2020-01-01").data()).hasSize(2);
    assertThat(get("/transaction?to=2020-01-01T00:00:00Z").data()).isEmpty();
    assertThat(get("/transaction?page=0").refusal()).isEqualTo("400 invalid_params");

    paystack.limitPagesTo(1);
    assertThat(get("/transaction").body().at("/meta/pageCount").asInt()).isEqualTo(3);
    paystack.lagListsBy(Duration.ofHours(1));
    assertThat(get("/transaction").data()).isEmpty();
  }

  private Response charge(String reference, String code) {
    return post(
        "/transaction/charge_authorization",
        order(reference, 20_000).put("authorization_code", code));
  }
}
