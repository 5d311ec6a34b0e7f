package io.tillhouse.sandbox;

import static io.tillhouse.sandbox.Requests.GOOD_CARD;
import static io.tillhouse.sandbox.Requests.money;
import static io.tillhouse.sandbox.Requests.payment;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.squareup.square.types.CancelPaymentByIdempotencyKeyRequest;
import com.squareup.square.types.CancelPaymentsRequest;
import com.squareup.square.types.CompletePaymentRequest;
import com.squareup.square.types.CreatePaymentRequest;
import com.squareup.square.types.Payment;
import com.squareup.square.types.UpdatePaymentRequest;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.testing.Amount;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HoldsTest extends SandboxScenario {
  private final CreatePaymentRequest._FinalStage hold =
      payment(GOOD_CARD, 5000).autocomplete(false);

  @Test
  void lessThanTheHoldCanBeCaptured() {
    String id = id(pay(hold));

    lower(id, 3000);
    capture(id);
    capture(id);

    assertThat(square.capturedAmounts()).containsExactly(usd(3000));
    assertThat(Amount.of(square.payment(id).path("approved_money"))).isEqualTo(usd(5000));
    assertThat(refusalOf(() -> cancel(id))).isEqualTo("400 BAD_REQUEST");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JPY", "AUD"})
  void someCountriesCannotLowerAHold(String currency) {
    sellIn(currency);
    JsonNode payment = pay(hold.amountMoney(money(5000, currency)));

    assertThat(payment.path("capabilities").toString()).doesNotContain("EDIT_AMOUNT_DOWN");
    assertThat(refusalOf(() -> lower(id(payment), 3000))).isEqualTo("400 BAD_REQUEST");
  }

  @Test
  void aHoldLapsesAfterSevenDaysAndIsStampedInRealTime() {
    String id = id(pay(hold));

    square.advanceClock(Duration.ofDays(6));
    assertThat(square.heldAmounts()).containsExactly(usd(5000));
    square.advanceClock(Duration.ofDays(1));

    assertThat(square.payments("CANCELED")).hasSize(1);
    assertThat(Instant.parse(square.payment(id).path("updated_at").asText()))
        .isBeforeOrEqualTo(Instant.now());
    assertThat(refusalOf(() -> capture(id))).isEqualTo("400 BAD_REQUEST");
  }

  @Test
  void aHoldCanCompleteItself() {
    pay(hold.delayDuration("PT1H").delayAction("COMPLETE"));

    square.advanceClock(Duration.ofHours(1));

    assertThat(square.capturedAmounts()).containsExactly(usd(5000));
  }

  @Test
  void aStaleVersionIsRefused() {
    String id = id(pay(hold));
    CompletePaymentRequest stale =
        CompletePaymentRequest.builder().paymentId(id).versionToken("old").build();

    assertThat(refusalOf(() -> sdk.payments().complete(stale))).isEqualTo("400 VERSION_MISMATCH");
    assertThat(square.voidInDashboard(id).path("status").asText()).isEqualTo("CANCELED");
  }

  @Test
  void cancelingByKeySucceedsWhetherOrNotThereIsAPayment() {
    cancelByKey();
    pay(hold);
    assertThat(square.heldAmounts()).hasSize(1);

    cancelByKey();
    cancelByKey();

    assertThat(square.payments("CANCELED")).hasSize(1);
  }

  @Test
  void aSwitchMakesCancelingByKeyBlockALateCreate() {
    square.turnOn(Switch.CANCEL_BY_KEY_BLOCKS_LATE_CREATE);

    cancelByKey();

    assertThat(refusalOf(() -> pay(hold))).isEqualTo("400 IDEMPOTENCY_KEY_REUSED");
  }

  @Test
  void switchesMakeRepeatsFailAndReplaysCurrent() {
    square.flipAllSwitches();
    String captured = id(square.captureInDashboard(id(pay(hold))));
    String canceled = id(pay(payment(GOOD_CARD, 700).autocomplete(false)));
    cancel(canceled);

    assertThat(pay(hold).path("status").asText()).isEqualTo("COMPLETED");
    assertThat(refusalOf(() -> capture(captured))).isEqualTo("400 BAD_REQUEST");
    assertThat(refusalOf(() -> cancel(canceled))).isEqualTo("400 BAD_REQUEST");
    assertThat(refusalOf(() -> capture(canceled))).isEqualTo("400 DELAYED_TRANSACTION_CANCELED");
  }

  private void capture(String id) {
    sdk.payments().complete(CompletePaymentRequest.builder().paymentId(id).build());
  }

  private void cancel(String id) {
    sdk.payments().cancel(CancelPaymentsRequest.builder().paymentId(id).build());
  }

  private void cancelByKey() {
    String key = hold.build().getIdempotencyKey();
    sdk.payments()
        .cancelByIdempotencyKey(
            CancelPaymentByIdempotencyKeyRequest.builder().idempotencyKey(key).build());
  }

  private void lower(String id, long amount) {
    Payment changes = Payment.builder().amountMoney(money(amount, square.currency())).build();
    sdk.payments()
        .update(
            UpdatePaymentRequest.builder()
                .paymentId(id)
                .idempotencyKey(Requests.newKey())
                .payment(changes)
                .build());
  }
}
