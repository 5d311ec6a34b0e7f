package io.tillhouse.payments.billing.plan;

import static io.tillhouse.payments.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.DisputeFact;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plan that never starts, or whose money is returned. */
class PlanEndingsTest {
  @Test
  void aDeclinedDepositFailsThePlanAndSchedulesNothing() {
    var story = new PlanScenario(40_000, 10_000, 3, "deposit", ZoneOffset.UTC);

    story.fail(story.beginDeposit(), PlanScenario.DECLINE);

    assertThat(story.plan.status()).isEqualTo(PlanStatus.FAILED);
    assertThat(story.view().failure().code()).isEqualTo("insufficient_funds");
    assertThat(story.view().schedule()).isEmpty();
    assertThat(story.events.names()).containsExactly("payment_plan.failed");
  }

  @ParameterizedTest
  @CsvSource({"OPEN, COMPLETED, true", "WON, COMPLETED, true", "LOST, DEFAULTED, false"})
  void onlyALostDisputeDefaultsAPlanEvenACompletedOne(
      DisputeFact.State dispute, PlanStatus status, boolean owned) {
    var story = PlanScenario.active();
    story.take(story.beginPayOff());

    story.dispute(story.deposit(), dispute);

    assertThat(story.plan.status()).isEqualTo(status);
    assertThat(story.goods.areOwned()).isEqualTo(owned);
  }

  @Test
  void refundingAllThatItTookCancelsThePlanAndAnythingLessChangesNothing() {
    var story = PlanScenario.active();
    Payment first = story.take(story.beginDebit());
    PlanView before = story.view();

    story.refund(story.deposit(), 10_000);
    story.refund(first, 9999);
    assertThat(story.view()).isEqualTo(before);

    story.refund(first, 1);
    assertThat(story.plan.status()).isEqualTo(PlanStatus.CANCELED);
    assertThat(story.goods.areOwned()).isFalse();
    assertRefused(Errors.INVALID_STATE, () -> story.plan.requireRunning("be paid off"));
  }

  @Test
  void aDeclinedDebitNeedNotBeRefundedForThePlanToBeCanceled() {
    var story = PlanScenario.active();
    story.declineNext();

    story.refund(story.deposit(), 10_000);

    assertThat(story.plan.status()).isEqualTo(PlanStatus.CANCELED);
  }
}
