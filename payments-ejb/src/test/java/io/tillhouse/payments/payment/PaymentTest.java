package io.tillhouse.payments.payment;

import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.assertRefused;
import static io.tillhouse.payments.Fixtures.day;
import static io.tillhouse.payments.Fixtures.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The amounts of a payment, and the status changes that Tillhouse makes itself. {@link
 * PaymentPropertiesTest} covers the changes that a provider reports.
 */
class PaymentTest {
  @ParameterizedTest
  @CsvSource({
    "CHARGE, 4899, false",
    "CHARGE, 4900, true",
    "CHARGE, 4901, true",
    "COLLECTION, 4899, false",
    "COLLECTION, 4900, true",
    "COLLECTION, 4901, false"
  })
  void tooMuchMoneyBuysTheGoodsExceptInACollection(Intent intent, long taken, boolean buys) {
    Payment payment = SamplePayments.pending(intent, 4900);

    SamplePayments.report(payment, SamplePayments.taken(taken, 0));

    assertThat(payment.hasTakenItsPrice()).isEqualTo(buys);
  }

  @Test
  void aTipDoesNotMakeUpForAShortPayment() {
    Payment payment = SamplePayments.pending(Intent.CHARGE, 4900);

    SamplePayments.report(payment, SamplePayments.taken(4500, 400));

    assertThat(payment.hasTakenItsPrice()).isFalse();
  }

  @Test
  void aHoldThatIsCapturedForLessNeedsOnlyThatMuch() {
    Payment payment = held();

    payment.markConfirmed(3000, NOW);
    SamplePayments.report(payment, SamplePayments.taken(3000, 0));

    assertThat(payment.hasTakenItsPrice()).isTrue();
    assertThat(payment.view().amount()).isEqualTo(5000);
    assertThat(payment.view().capturedAmount()).isEqualTo(3000);
  }

  @Test
  void aHoldThatTheProviderWillNotLowerIsApprovedAgainInFull() {
    Payment payment = held();
    payment.markConfirmed(3000, NOW);

    payment.markLoweringRefused(NOW);

    assertThat(payment.status()).isEqualTo(PaymentStatus.APPROVED);
    assertThat(payment.toCapture()).isEqualTo(usd(5000));
  }

  @Test
  void aHoldIsEitherCapturedOrCanceled() {
    Payment capturing = held();
    Payment canceling = held();
    capturing.markConfirmed(5000, NOW);
    canceling.markCanceling(null, NOW);

    assertRefused(Errors.INVALID_STATE, () -> capturing.markCanceling(null, NOW));
    assertRefused(Errors.INVALID_STATE, () -> canceling.markConfirmed(5000, NOW));
  }

  @Test
  void itIsFullyRefundedOnlyOnceTheTipHasGoneBackToo() {
    Payment payment = SamplePayments.completed(4900, 100);

    payment.addRefunded(4900, NOW);
    assertThat(payment.isFullyRefunded()).isFalse();

    payment.addRefunded(100, NOW);
    assertThat(payment.isFullyRefunded()).isTrue();
  }

  @Test
  void aRefusalFailsAFirstSendButAfterAResendOnlyADeclineDoes() {
    var badToken = new ProviderRefusal(ProviderRefusal.Objection.CREDENTIALS, "UNAUTHORIZED");
    var decline = ProviderRefusal.declined(DeclineCode.EXPIRED_CARD, "CARD_EXPIRED", null);

    assertThat(statusAfter(1, badToken)).isEqualTo(PaymentStatus.FAILED);
    assertThat(statusAfter(2, badToken)).isEqualTo(PaymentStatus.PENDING);
    assertThat(statusAfter(2, decline)).isEqualTo(PaymentStatus.FAILED);
  }

  @Test
  void aSecondPayoutDoesNotSettleItAgain() {
    Payment payment = SamplePayments.completed(4900, 0);

    assertThat(payment.markSettled(Settlement.inPayout(day(2)), day(2))).isTrue();
    assertThat(payment.markSettled(Settlement.inPayout(day(5)), day(5))).isFalse();
    assertThat(payment.view().settledAt()).isEqualTo(day(2));
  }

  private static Payment held() {
    Payment payment = SamplePayments.pending(Intent.HOLD, 5000);
    SamplePayments.report(payment, PaymentFact.State.HELD);
    return payment;
  }

  private static PaymentStatus statusAfter(int sends, ProviderRefusal refusal) {
    Payment payment = SamplePayments.pending(Intent.CHARGE, 4900);
    IntStream.range(0, sends).forEach(send -> payment.countSend());
    payment.markRefused(refusal, NOW);
    return payment.status();
  }
}
