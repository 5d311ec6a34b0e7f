package io.tillhouse.sandbox;

import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.squareup.square.types.CreatePaymentRequest;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.merchant.Switch;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest extends SandboxScenario {
  private final CreatePaymentRequest._FinalStage charge =
      Requests.payment(Requests.GOOD_CARD, 2500);

  @ParameterizedTest
  @CsvSource({"ERROR, 0", "RATE_LIMIT, 0", "BAD_GATEWAY, 0", "ERROR_AFTER, 1", "DROP_REPLY, 1"})
  void aRetryAfterAFaultChargesOnce(Fault.Kind fault, int appliedAtFirst) {
    square.failNext(CREATE_PAYMENT, fault, 1);

    assertThatThrownBy(() -> pay(charge)).isInstanceOf(RuntimeException.class);
    assertThat(square.payments()).hasSize(appliedAtFirst);
    pay(charge);

    assertThat(square.capturedAmounts()).containsExactly(usd(2500));
    assertThat(square.calls(CREATE_PAYMENT)).hasSize(2);
  }

  @Test
  void callsOverTheRateAreRefusedUntilTheNextPeriod() {
    square.limitRate(1, Duration.ofHours(1));
    pay(charge);

    assertThat(refusalOf(() -> pay(charge))).isEqualTo("429 RATE_LIMITED");
    square.advanceClock(Duration.ofHours(1));
    pay(charge);

    assertThat(square.capturedAmounts()).containsExactly(usd(2500));
  }

  @Test
  void faultsStrikeInTurnAndUntilCleared() {
    square.refuseNext(CREATE_PAYMENT, 400, "PAYMENT_METHOD_ERROR", "TEMPORARY_ERROR");
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.RATE_LIMIT);

    assertThat(Stream.generate(() -> refusalOf(() -> pay(charge))).limit(3))
        .containsExactly("400 TEMPORARY_ERROR", "429 RATE_LIMITED", "429 RATE_LIMITED");
    square.clearFaults();
    square.declineNext(CREATE_PAYMENT);

    assertThat(refusalOf(() -> pay(charge))).isEqualTo("400 GENERIC_DECLINE");
    assertThat(square.payments("FAILED")).hasSize(1);
  }

  @Test
  void aCallCanBeMisreadMisreportedOrIgnored() {
    square.passNext(CREATE_PAYMENT, 1);
    square.misreadNext(CREATE_PAYMENT, "{\"/amount_money/amount\": 7}");
    square.misreportNext(CREATE_PAYMENT, "{\"/payment/amount_money/amount\": 8}");
    square.ignoreNext(CREATE_PAYMENT, "{\"/payment\": {\"amount_money\": {\"amount\": 9}}}");

    assertThat(Stream.generate(() -> pay(Requests.payment(Requests.GOOD_CARD, 2500))).limit(4))
        .map(payment -> payment.at("/amount_money/amount").asInt())
        .containsExactly(2500, 7, 8, 9);
    assertThat(square.capturedAmounts()).containsExactly(usd(2500), usd(7), usd(2500));
  }

  @Test
  void aCallParkedBeforeIsAppliedOnlyOnRelease() {
    square.parkBeforeNext(CREATE_PAYMENT);
    CompletableFuture<JsonNode> call = parkedCharge();
    assertThat(square.payments()).isEmpty();

    square.releaseParked();

    assertThat(call).succeedsWithin(Duration.ofSeconds(5));
    assertThat(square.payments()).hasSize(1);
  }

  @Test
  void aDiscardedCallIsNeverApplied() {
    square.parkBeforeNext(CREATE_PAYMENT);
    CompletableFuture<JsonNode> call = parkedCharge();

    square.discardParked();

    await().until(call::isCompletedExceptionally);
    assertThat(square.payments()).isEmpty();
  }

  @Test
  void aCallHangingAfterHasBeenAppliedAndAnswersLate() {
    square.turnOn(Switch.CONCURRENT_REPLAY_CONFLICTS).hangAfterNext(CREATE_PAYMENT);
    CompletableFuture<JsonNode> call = parkedCharge();
    assertThat(square.payments()).hasSize(1);
    assertThat(refusalOf(() -> pay(charge))).isEqualTo("409 CONFLICT");

    square.clearFaults();

    assertThat(call).succeedsWithin(Duration.ofSeconds(5));
  }

  @Test
  void aDelayEndsByItself() {
    square.delayNextReplyTo(CREATE_PAYMENT, Duration.ofMillis(50));

    assertThat(pay(charge).path("status").asText()).isEqualTo("COMPLETED");
  }

  private CompletableFuture<JsonNode> parkedCharge() {
    CompletableFuture<JsonNode> call = CompletableFuture.supplyAsync(() -> pay(charge));
    square.awaitParked(CREATE_PAYMENT);
    return call;
  }
}
