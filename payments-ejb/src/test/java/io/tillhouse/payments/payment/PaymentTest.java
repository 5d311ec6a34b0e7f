package io.tillhouse.payments.payment;

import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.assertRefused;
import static io.tillhouse.payments.Fixtures.day;
import static io.tillhouse.payments.Fixtures.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.Fixtures;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.SampleOrders;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The amounts of a payment, and the status changes that Tillhouse makes itself. {@link
 * PaymentPropertiesTest} covers the changes that a provider reports.
 */
class PaymentTest {
  @ParameterizedTest(name = "{0} refunded, {1} disputed and {2} lost leave {3}")
  @CsvSource({
    "0, 2500, 0, 2600",
    "0, 0, 2500, 100",
    "900, 0, 0, 1700",
    "900, 0, 1000, 700",
    "900, 0, 2500, 0"
  })
  void theSellerKeepsThePaymentAndItsTipLessRefundsAndLostDisputes(
      long refunded, long open, long lost, long kept) {
    Payment payment = SamplePayments.completed(2500, 100);

    payment.updateReturns(payment.returns().plusRefund(refunded).withDisputes(open, lost), NOW);

    assertThat(payment.keptAmount()).isEqualTo(kept);
    assertThat(payment.view().netAmount()).isEqualTo(2600 - refunded - open - lost);
  }

  @Test
  void aFactInAnotherCurrencyFailsThePaymentAndTakesNothing() {
    Payment payment = SamplePayments.pending(Intent.CHARGE, 4900);

    SamplePayments.report(payment, PaymentFact.captured("ps_1", new Money(4900, "NGN"), NOW));

    assertThat(payment.status()).isEqualTo(PaymentStatus.FAILED);
    assertThat(payment.captured()).isEqualTo(usd(0));
  }

  @Test
  void aLaterReportThatSplitsOffTheBuyersFeeIsNoContradiction() {
    Payment payment = SamplePayments.completed(5000, 0);
    PaymentFact split = SamplePayments.takenAt(NOW, NOW, 100, 0L);

    SamplePayments.report(payment, split);

    assertThat(payment.reported().contradicts(split)).isFalse();
    assertThat(payment.view().netAmount()).isEqualTo(4900);
  }

  @Test
  void aHoldThatIsCapturedForLessNeedsOnlyThatMuch() {
    SampleOrders sale = SampleOrders.open(Order.Origin.DIRECT, Fixtures.terms(5000));
    Payment payment = held();

    payment.markConfirmed(3000, NOW);
    sale.report(payment, SamplePayments.taken(3000, 0));

    assertThat(sale.order().status()).isEqualTo(Order.Status.PAID);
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

    SamplePayments.refund(payment, 4900);
    assertThat(payment.isFullyRefunded()).isFalse();

    SamplePayments.refund(payment, 100);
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

  @ParameterizedTest(name = "a lapse in {0} is checked in {1}")
  @CsvSource({"P7D, P7D", "-P300D, PT5M"})
  void aHoldIsCheckedWhenItLapsesUnlessThatIsBeforeItBegan(Duration lapse, Duration check) {
    Payment payment = SamplePayments.pending(Intent.HOLD, 5000);

    SamplePayments.report(
        payment,
        new PaymentFact(
            "sq_1",
            PaymentFact.State.HELD,
            usd(5000),
            0,
            List.of(),
            null,
            null,
            null,
            null,
            null,
            NOW.plus(lapse),
            false,
            null,
            NOW));

    assertThat(payment.dueAt()).isEqualTo(NOW.plus(check));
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
