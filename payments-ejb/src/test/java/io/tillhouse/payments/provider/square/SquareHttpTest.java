package io.tillhouse.payments.provider.square;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.platform.http.OddServer;
import io.tillhouse.payments.platform.http.ScriptedServer;
import io.tillhouse.payments.platform.http.ScriptedServer.Then;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.SampleHttp;
import io.tillhouse.payments.provider.Source;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The SDK and our HTTP client against servers on loopback. */
@Timeout(25)
class SquareHttpTest {
  private static final String PAID =
      """
      {"payment":{"id":"P1","note":"} \\" {","status":"COMPLETED","amount_money":{"amount":100,"currency":"USD"}}}""";
  private static final String OK = OddServer.KEEPS_THE_CONNECTION.reply(PAID);
  private static final ChargeRequest CHARGE =
      new ChargeRequest(
          "chg_1",
          "L1",
          new Money(100, "USD"),
          false,
          false,
          new Source("token", null, null),
          null,
          Instant.EPOCH);

  @ParameterizedTest
  @EnumSource
  void aWholeAnswerCountsAndAnyOtherIsUnknown(OddServer kind) throws IOException {
    try (var server = new ScriptedServer(kind.reply(PAID), kind.then())) {
      SquareGateway square = at(server);
      for (int call = 0; call < 3; call++) {
        if (kind.deliversTheBody()) {
          assertThat(square.createPayment(CHARGE).state()).isEqualTo(PaymentFact.State.COMPLETED);
          assertThat(square.holds().orElseThrow().capture("P1").id()).isEqualTo("P1");
        } else {
          assertThatThrownBy(() -> square.createPayment(CHARGE)).isInstanceOf(OutcomeUnknown.class);
        }
      }
    }
  }

  @Test
  void chargesShareAConnection() throws IOException {
    try (var server = new ScriptedServer(OK, Then.KEEPS_IT)) {
      SquareGateway square = at(server);
      square.createPayment(CHARGE);
      square.createPayment(CHARGE);

      assertThat(server.connections()).isOne();
    }
  }

  @Test
  void aChargeIsResentOnceAtMostAndACaptureNever() throws IOException {
    try (var server = new ScriptedServer(OK, Then.KEEPS_IT)) {
      SquareGateway square = at(server);
      square.createPayment(CHARGE);
      server.answerFromNowOn("", Then.HANGS_UP);

      assertThatThrownBy(() -> square.holds().orElseThrow().capture("P1"))
          .isInstanceOf(OutcomeUnknown.class);
      assertThat(server.requests()).isEqualTo(2);
      assertThatThrownBy(() -> square.createPayment(CHARGE)).isInstanceOf(OutcomeUnknown.class);
      assertThat(server.requests()).isEqualTo(4);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "401, UNAUTHORIZED, false",
    "400, CARD_TOKEN_USED, false",
    "400, VALUE_TOO_LOW, true"
  })
  void aRefusedResendEndsTheChargeOnlyIfTheFirstSendWasRefusedToo(
      int status, String code, boolean ends) throws IOException {
    try (var server = new ScriptedServer(OK, Then.HANGS_UP_LATE)) {
      SquareGateway square = at(server);
      square.createPayment(CHARGE);
      server.answerFromNowOn(
          "HTTP/1.0 %d No||{\"errors\":[{\"code\":\"%s\"}]}".formatted(status, code),
          Then.HANGS_UP);

      assertThatThrownBy(() -> square.createPayment(CHARGE))
          .isInstanceOf(ends ? ProviderRefusal.class : OutcomeUnknown.class);
    }
  }

  @Test
  void aProxysRateLimitNamesItsWait() throws IOException {
    try (var server = new ScriptedServer("HTTP/1.0 429 No|Retry-After: 60||<p>", Then.HANGS_UP)) {
      assertThatThrownBy(() -> at(server).createPayment(CHARGE))
          .isInstanceOfSatisfying(
              OutcomeUnknown.class,
              unknown -> assertThat(unknown.retryAfter()).contains(Duration.ofMinutes(1)));
    }
  }

  private static SquareGateway at(ScriptedServer server) {
    return new SquareGateway(new SquareApi(SampleHttp.client(), server.url("http"), "token"), "L1");
  }
}
