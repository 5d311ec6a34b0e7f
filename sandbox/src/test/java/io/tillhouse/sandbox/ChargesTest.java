package io.tillhouse.sandbox;

import static io.tillhouse.sandbox.Requests.GOOD_CARD;
import static io.tillhouse.sandbox.Requests.money;
import static io.tillhouse.sandbox.Requests.payment;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.squareup.square.types.CreatePaymentRequest;
import com.squareup.square.types.GetPaymentsRequest;
import io.tillhouse.sandbox.testing.Amount;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChargesTest extends SandboxScenario {
  @Test
  void theFeeComesAfterTheCharge() {
    JsonNode payment = pay(payment(GOOD_CARD, 1000).tipMoney(money(100, "USD")));

    assertThat(payment.has("processing_fee")).isFalse();
    square.awaitWebhooks();

    JsonNode later =
        json(sdk.payments().get(GetPaymentsRequest.builder().paymentId(id(payment)).build()));
    assertThat(Amount.of(later.at("/payment/processing_fee/0/amount_money"))).isEqualTo(usd(62));
    assertThat(square.capturedAmounts()).containsExactly(usd(1100));
  }

  @ParameterizedTest
  @CsvSource({
    "declined, GENERIC_DECLINE, 1",
    "rejected-cvv, CVV_FAILURE, 1",
    "rejected-postalcode, ADDRESS_VERIFICATION_FAILURE, 1",
    "rejected-expiration, INVALID_EXPIRATION, 1",
    "already-used, CARD_TOKEN_USED, 0",
    "never-heard-of, INVALID_CARD_DATA, 0"
  })
  void honoursSquaresTestTokens(String token, String code, int failedPayments) {
    assertThat(refusalOf(() -> pay(payment("cnon:card-nonce-" + token, 1000))))
        .isEqualTo("400 " + code);
    assertThat(square.payments("FAILED")).hasSize(failedPayments);
    assertThat(square.capturedAmounts()).isEmpty();
  }

  @Test
  void aTokenPaysOnceButItsRequestCanBeReplayed() {
    String token = square.applePayToken();
    CreatePaymentRequest._FinalStage request = payment(token, 1000);

    assertThat(pay(request)).isEqualTo(pay(request));
    assertThat(refusalOf(() -> pay(request.note("other")))).isEqualTo("400 IDEMPOTENCY_KEY_REUSED");
    assertThat(refusalOf(() -> pay(payment(token, 1000)))).isEqualTo("400 CARD_TOKEN_USED");
    assertThat(square.capturedAmounts()).containsExactly(usd(1000));
  }

  @Test
  void fiftyRacingCallsUnderOneKeyChargeOnce() {
    CreatePaymentRequest._FinalStage request = payment(square.cardToken(), 1000);

    assertThat(IntStream.range(0, 50).parallel().mapToObj(i -> id(pay(request))).distinct())
        .hasSize(1);
    assertThat(square.payments()).hasSize(1);
  }

  @Test
  void aTokenLastsADay() {
    String token = square.cardToken();
    square.advanceClock(Duration.ofHours(24));

    assertThat(refusalOf(() -> pay(payment(token, 1000)))).isEqualTo("400 CARD_TOKEN_EXPIRED");
  }

  @Test
  void aBankDebitTakesDaysAndCannotBeHeld() {
    String good = id(pay(payment("bnon:bank-nonce-ok", 1000)));
    String bad = id(pay(payment(square.failingBankToken(), 2000)));
    assertThat(square.payments("PENDING")).hasSize(2);

    square.advanceClock(Duration.ofDays(3));

    assertThat(square.payments("COMPLETED")).map(SandboxScenario::id).containsExactly(good);
    assertThat(square.payments("FAILED")).map(SandboxScenario::id).containsExactly(bad);
    assertThat(refusalOf(() -> pay(payment(square.bankToken(), 1000).autocomplete(false))))
        .isEqualTo("400 BAD_REQUEST");
  }

  @Test
  void badInputMovesNoMoney() {
    expectInvalidRequests();

    assertThat(refusalOf(() -> pay(payment(GOOD_CARD, 0)))).isEqualTo("400 VALUE_TOO_LOW");
    assertThat(refusalOf(() -> pay(payment(GOOD_CARD, Long.MAX_VALUE))))
        .isEqualTo("400 VALUE_TOO_HIGH");
    assertThat(refusalOf(() -> pay(payment(GOOD_CARD, 1).amountMoney(money(1, "EUR")))))
        .isEqualTo("400 CURRENCY_MISMATCH");
    assertThat(refusalOf(() -> pay(payment(GOOD_CARD, 1).note("n".repeat(501)))))
        .isEqualTo("400 VALUE_TOO_LONG");
    assertThat(square.payments()).isEmpty();
  }

  @Test
  void switchesChangeDeclinesAndTheMinimum() {
    square.flipAllSwitches();
    CreatePaymentRequest._FinalStage declined =
        payment(square.declinedCardToken("INSUFFICIENT_FUNDS"), 1000);

    assertThat(refusalOf(() -> pay(declined))).isEqualTo("402 INSUFFICIENT_FUNDS");
    assertThat(refusalOf(() -> pay(declined))).isEqualTo("402 INSUFFICIENT_FUNDS");
    assertThat(square.calls())
        .map(call -> call.path("response").has("payment"))
        .containsExactly(true, false);
    assertThat(refusalOf(() -> pay(payment(GOOD_CARD, 99)))).isEqualTo("400 AMOUNT_TOO_LOW");
  }
}
