package io.tillhouse.payments.refund;

import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.usd;
import static io.tillhouse.payments.provider.RefundFact.State.COMPLETED;
import static io.tillhouse.payments.provider.RefundFact.State.FAILED;
import static io.tillhouse.payments.provider.RefundFact.State.PENDING;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.SamplePayments;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.RefundFact;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Refunds of a payment of $49 with a tip of $1. */
class RefundTest {
  private static final ProviderRefusal TOO_MUCH =
      new ProviderRefusal(ProviderRefusal.Objection.AMOUNT, "REFUND_AMOUNT_INVALID");

  private final Payment payment = SamplePayments.completed(4900, 100);
  private final Refund refund = new Refund(payment, 400, null, NOW);

  @Test
  void whatIsLeftToRefundIncludesTheTip() {
    assertThat(leftAfter()).isEqualTo(5000);
  }

  @ParameterizedTest
  @CsvSource({"PENDING, 4600", "COMPLETED, 4600", "FAILED, 5000"})
  void anAmountIsReservedAtOnceAndReleasedIfTheRefundFails(RefundFact.State state, long left) {
    assertThat(leftAfter(refund)).isEqualTo(4600);

    refund.apply(fact(state), NOW);

    assertThat(leftAfter(refund)).isEqualTo(left);
  }

  @Test
  void whatIsLeftIsNeverLessThanNothing() {
    assertThat(leftAfter(refund, new Refund(payment, 5000, null, NOW))).isZero();
  }

  @Test
  void itStaysPendingUntilTheProviderSaysOtherwise() {
    refund.apply(fact(PENDING), NOW);
    assertThat(refund.status()).isEqualTo(Refund.Status.PENDING);
    assertThat(refund.isUnanswered()).isFalse();
    assertThat(refund.dueAt()).isAfter(NOW);

    refund.apply(fact(COMPLETED), NOW);
    assertThat(refund.status()).isEqualTo(Refund.Status.COMPLETED);
    assertThat(refund.dueAt()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "COMPLETED, PENDING, false",
    "COMPLETED, COMPLETED, false",
    "COMPLETED, FAILED, true",
    "FAILED, PENDING, false",
    "FAILED, FAILED, false",
    "FAILED, COMPLETED, true"
  })
  void anEndingStandsAndOnlyTheOtherEndingContradictsIt(
      RefundFact.State ending, RefundFact.State later, boolean contradicts) {
    refund.apply(fact(ending), NOW);
    RefundView ended = refund.view();

    refund.apply(fact(later), NOW);

    assertThat(refund.view()).isEqualTo(ended);
    assertThat(refund.contradicts(fact(later))).isEqualTo(contradicts);
  }

  @Test
  void feesAddUpEvenAfterItHasEndedAndAStaleReportTakesNoneAway() {
    refund.apply(fact(COMPLETED, -12L), NOW);
    refund.apply(fact(COMPLETED, -12L, 5L), NOW);
    refund.apply(fact(COMPLETED, -12L), NOW);

    assertThat(refund.feeAmount()).isEqualTo(-7);
  }

  @Test
  void aRefusalFailsARefundThatTheProviderDoesNotHave() {
    refund.markRefused(TOO_MUCH);

    assertThat(refund.status()).isEqualTo(Refund.Status.FAILED);
    assertThat(refund.view().failure().code()).isEqualTo("refund_exceeds_balance");
  }

  @Test
  void aRefusedResendDoesNotFailARefundThatTheProviderHas() {
    refund.apply(fact(PENDING), NOW);

    refund.markRefused(TOO_MUCH);

    assertThat(refund.status()).isEqualTo(Refund.Status.PENDING);
  }

  @Test
  void aReportedRefundCanBeOursOnlyWithOurAmountAndNoOtherKey() {
    String ourKey = refund.request().key();

    assertThat(refund.couldBe(reported(400, ourKey))).isTrue();
    assertThat(refund.couldBe(reported(400, null))).isTrue();
    assertThat(refund.couldBe(reported(400, "another"))).isFalse();
    assertThat(refund.couldBe(reported(401, ourKey))).isFalse();

    refund.apply(fact(FAILED), NOW);
    assertThat(refund.couldBe(reported(400, ourKey))).isFalse();
  }

  private long leftAfter(Refund... made) {
    Refunds stored =
        new Refunds() {
          @Override
          public List<Refund> ofPayment(Payment any) {
            return List.of(made);
          }
        };
    return stored.leftOf(payment);
  }

  private static RefundFact fact(RefundFact.State state, Long... fees) {
    return new RefundFact("sq_r", "sq_1", state, usd(400), List.of(fees), null, null);
  }

  private static RefundFact reported(long amount, String key) {
    return new RefundFact("sq_r", "sq_1", PENDING, usd(amount), List.of(), null, key);
  }
}
