package io.tillhouse.payments.effects;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.Fixtures;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.SamplePayments;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.RefundFact;
import io.tillhouse.payments.refund.SampleRefunds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The effects of each change, and their order. */
class EffectsOrderTest {
  private final SampleEffects effects = new SampleEffects();
  private final Payment pending = SamplePayments.pending(Intent.CHARGE, 4900);
  private final Payment paid = SamplePayments.completed(4900, 0);

  @Test
  void aCompletedPaymentIsJudgedAnnouncedAndDeliveredAndThenBooked() {
    effects.payments().onChange(SamplePayments.report(pending, SamplePayments.taken(4900, 0)));

    assertThat(effects.steps())
        .containsExactly(
            "judge",
            "trail",
            "payment.completed",
            "checkout",
            "goods",
            "save card",
            "collection",
            "plan",
            "ledger",
            "tax",
            "totals",
            "mail",
            "erasure");
  }

  @Test
  void aFailedPaymentFreesItsGoods() {
    effects.payments().onChange(SamplePayments.report(pending, PaymentFact.State.FAILED));

    assertThat(effects.steps()).startsWith("trail", "payment.failed", "close order");
  }

  @Test
  void moneyAfterAFailureIsJudgedAndBooked() {
    SamplePayments.fail(pending, Failure.declined(DeclineCode.TIMED_OUT));

    effects.payments().onChange(SamplePayments.report(pending, SamplePayments.taken(4900, 0)));

    assertThat(effects.steps())
        .containsExactly(
            "judge",
            "checkout",
            "goods",
            "save card",
            "collection",
            "plan",
            "ledger",
            "tax",
            "totals",
            "mail",
            "erasure");
  }

  @Test
  void theOrderHearsOfARefundBeforeTheDepositDoes() {
    effects.refunds().onChange(SampleRefunds.answered(paid, 4900, RefundFact.State.COMPLETED));

    assertThat(effects.steps())
        .containsExactly(
            "withdraw one alert",
            "payment.refunded",
            "plan",
            "lines",
            "order",
            "deposit",
            "ledger",
            "tax",
            "totals",
            "mail",
            "withdraw all alerts");
  }

  @Test
  void aPartialRefundLeavesTheAlertsOfOtherRefunds() {
    effects.refunds().onChange(SampleRefunds.answered(paid, 4899, RefundFact.State.COMPLETED));

    assertThat(effects.steps())
        .contains("payment.refunded", "ledger")
        .doesNotContain("withdraw all alerts");
  }

  @Test
  void aFailedRefundBooksNothing() {
    effects.refunds().onChange(SampleRefunds.answered(paid, 4900, RefundFact.State.FAILED));

    assertThat(effects.steps()).containsExactly("refund.failed", "raise alert");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      OPEN | payment.disputed, revoke card, ledger, tax
      WON  | payment.dispute_won, ledger, tax
      LOST | payment.dispute_lost, plan, order, deposit, ledger, tax
      """)
  void onlyALostDisputeRevokesTheGoods(DisputeFact.State state, String steps) {
    effects
        .disputes()
        .onStatusChange(paid, SamplePayments.dispute(paid, state, 4900, null), Fixtures.NOW);

    assertThat(effects.steps()).containsExactly(steps.split(", "));
  }
}
