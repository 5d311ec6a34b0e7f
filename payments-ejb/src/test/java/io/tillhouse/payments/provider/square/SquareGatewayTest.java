package io.tillhouse.payments.provider.square;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.LinkRequest;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.Source;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the adapter makes of replies that the sandbox does not give. */
class SquareGatewayTest {
  private static final String NOT_FOUND =
      "{'errors':[{'category':'INVALID_REQUEST_ERROR','code':'NOT_FOUND'}]}";
  private static final String LINK =
      "{'payment_link':{'id':'l1','order_id':'o1','url':'https://example.com/l1'},"
          + "'related_resources':{'orders':[{'total_money':{'amount':4900,'currency':'USD'}}]}}";
  private static final Money PRICE = new Money(4900, "USD");
  private static final ChargeRequest CHARGE =
      new ChargeRequest(
          "key",
          "L1",
          PRICE,
          false,
          false,
          new Source("token", null, null),
          null,
          Instant.parse("2026-01-31T12:00:00Z"));

  private final ScriptedSquare square = new ScriptedSquare();
  private final SquareGateway gateway = square.gateway();

  @ParameterizedTest
  @CsvSource({
    "400, PAYMENT_METHOD_ERROR, GENERIC_DECLINE CVV_FAILURE, INCORRECT_CVV",
    "402, PAYMENT_METHOD_ERROR, A_CODE_OF_NEXT_YEAR, GENERIC_DECLINE",
    "403, PAYMENT_METHOD_ERROR, INSUFFICIENT_PERMISSIONS, SELLER_REFUSED",
    "400, INVALID_REQUEST_ERROR, INVALID_EXPIRATION_YEAR, INVALID_EXPIRY",
    "400, PAYMENT_METHOD_ERROR, GENERIC_DECLINE TEMPORARY_ERROR, unknown",
    "400, INVALID_REQUEST_ERROR, CARD_TOKEN_USED IDEMPOTENCY_KEY_REUSED, unknown",
    "400, INVALID_REQUEST_ERROR, BAD_REQUEST CARD_TOKEN_USED, SOURCE",
    "400, INVALID_REQUEST_ERROR, UNSUPPORTED_CURRENCY, CURRENCY",
    "400, EXTERNAL_VENDOR_ERROR, PLAID_ERROR_RATE_LIMIT, unknown",
    "500, AUTHENTICATION_ERROR, INSUFFICIENT_SCOPES, unknown",
    "401, AUTHENTICATION_ERROR, ACCESS_TOKEN_EXPIRED, no access",
    "403, AUTHENTICATION_ERROR, CLIENT_DISABLED, no access",
    "400, INVALID_REQUEST_ERROR, APPLICATION_DISABLED, no access",
    "403, AUTHENTICATION_ERROR, FORBIDDEN, CREDENTIALS",
    "403, INVALID_REQUEST_ERROR, CARD_PROCESSING_NOT_ENABLED, CREDENTIALS",
    "403, REFUND_ERROR, INSUFFICIENT_PERMISSIONS_FOR_REFUND, OTHER"
  })
  void anErrorIsJudgedByAllItsCodes(int status, String category, String codes, String verdict) {
    square.answers(
        status,
        Stream.of(codes.split(" ", -1))
            .map(code -> "{'category':'%s','code':'%s'}".formatted(category, code))
            .collect(Collectors.joining(",", "{'errors':[", "]}")));

    assertThat(verdictOn(catchThrowable(() -> gateway.createPayment(CHARGE)))).isEqualTo(verdict);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<html>No</html>", "{}", "{'type':'not_found'}", "{'errors':[{}]}"})
  void anErrorThatIsNotSquaresDecidesNothing(String body) {
    square.answers(404, body).answers(403, body).answers(404, body);

    assertUnknown(() -> gateway.fetchPayment("p1"));
    assertUnknown(() -> gateway.createPayment(CHARGE));
    assertUnknown(() -> gateway.deleteLink("l1"));
  }

  @Test
  void onlySquaresOwnWordMeansNotFound() {
    square.answers(404, NOT_FOUND).answers(503, NOT_FOUND).answers(200, NOT_FOUND);
    square.answers(404, "{'errors':[{'code':'NOT_FOUND','field':'customer_id'}]}");

    assertThat(gateway.fetchPayment("p1")).isEmpty();
    assertUnknown(() -> gateway.fetchPayment("p1"));
    assertUnknown(() -> gateway.deleteLink("l1"));
    assertThat(gateway.profiles().orElseThrow().currentCustomerId("c1")).isEmpty();
  }

  @Test
  void aPaymentWithAnUnknownStatusIsNeitherMissingNorFailed() {
    String odd = payment("p1", "UNDER_REVIEW", "");
    square.answers(200, "{'payment':" + odd + "}").answers(200, "{'payments':[" + odd + "]}");
    square.answers(400, "{'errors':[{'code':'BAD_REQUEST'}],'payment':" + odd + "}");

    assertUnknown(() -> gateway.fetchPayment("p1"));
    assertUnknown(() -> gateway.findPayment(CHARGE));
    assertUnknown(() -> gateway.createPayment(CHARGE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[]", "{'payments':'none'}", "{'cursor':{}}", NOT_FOUND})
  void aPageThatCannotBeReadIsNotAnEmptyList(String page) {
    square.answers(200, page);

    assertUnknown(() -> gateway.findPayment(CHARGE));
  }

  @Test
  void aFailedAttemptDoesNotHideTheOneThatTookMoney() {
    square.answers(200, "{'cursor':'c','payments':[" + payment("p2", "FAILED", "") + "]}");
    square.answers(200, "{'payments':[" + payment("p1", "COMPLETED", "") + "]}");

    assertThat(gateway.findPayment(CHARGE).map(PaymentFact::id)).contains("p1");
  }

  @Test
  void aKnownPaymentThatEndedInATemporaryErrorHasFailed() {
    String errors = ",'bank_account_details':{'errors':[{'code':'TEMPORARY_ERROR'}]}";
    square.answers(200, "{'payment':" + payment("p1", "FAILED", errors) + "}");

    assertThat(gateway.fetchPayment("p1").map(PaymentFact::state))
        .contains(PaymentFact.State.FAILED);
  }

  @Test
  void oddItemsDoNotBreakAList() {
    String odd =
        payment("p1", "COMPLETED", ",'risk_evaluation':[],'note':{},'delayed_until':'soon'");
    square.answers(
        200, "{'payments':[null,7,{}," + odd + "," + payment("p2", "COMPLETED", "") + "]}");
    List<String> ids = new ArrayList<>();

    gateway.eachPaymentChangedSince(CHARGE.madeAt(), "L1", fact -> ids.add(fact.id()));

    assertThat(ids).containsExactly("p1", "p2");
  }

  @Test
  void anOrderThatSquareDoesNotShowIsNotTakenForUnpaid() {
    square.answers(404, NOT_FOUND).answers(404, NOT_FOUND);

    assertThatThrownBy(() -> gateway.paymentsOfOrder("o1")).isInstanceOf(ProviderRefusal.class);
    assertThatThrownBy(() -> gateway.takesFurtherPayments("o1"))
        .isInstanceOf(ProviderRefusal.class);
  }

  @ParameterizedTest
  @CsvSource({
    "OPEN, 3400, true",
    "DRAFT, 4900, true",
    "OPEN, 0, false",
    "CANCELED, 3400, false",
    "OPEN, null, true"
  })
  void anOrderTakesMoreWhileSomethingIsDue(String state, String due, boolean takesMore) {
    square.answers(
        200,
        "{'order':{'state':'%s','net_amount_due_money':{'amount':%s},'total_money':{'amount':4900},'tenders':[{'amount_money':{'amount':1500}}]}}"
            .formatted(state, due));

    assertThat(gateway.takesFurtherPayments("o1")).isEqualTo(takesMore);
  }

  @Test
  void aLinkThatTheFirstReleaseAskedForIsReplayedAsItWas() {
    square.answers(400, "{'errors':[{'code':'IDEMPOTENCY_KEY_REUSED'}]}").answers(200, LINK);

    Gateway.Link link =
        gateway.createLink(
            new LinkRequest("key", "L1", "chk", "Tides", PRICE, Map.of(), null, null, null, null));

    assertThat(link.id()).isEqualTo("l1");
    assertThat(square.requests)
        .extracting(sent -> sent.has("/checkout_options"))
        .containsExactly(true, false);
    assertThat(square.requests).allMatch(sent -> sent.is("/idempotency_key", "key"));
  }

  private static String payment(String id, String status, String more) {
    return "{'id':'%s','status':'%s','reference_id':'key','amount_money':{'amount':4900,'currency':'USD'}%s}"
        .formatted(id, status, more);
  }

  private static void assertUnknown(Runnable call) {
    assertThatThrownBy(call::run).isInstanceOf(OutcomeUnknown.class);
  }

  private static String verdictOn(Throwable thrown) {
    if (thrown instanceof ProviderRefusal refusal) {
      return refusal.endsAllAccess()
          ? "no access"
          : refusal.decline().map(Enum::name).orElse(refusal.objection().name());
    }
    return thrown instanceof OutcomeUnknown ? "unknown" : String.valueOf(thrown);
  }
}
