package io.tillhouse.payments.billing.plan;

import static io.tillhouse.payments.Fixtures.assertRefused;
import static io.tillhouse.payments.Fixtures.at;
import static io.tillhouse.payments.Fixtures.day;
import static io.tillhouse.payments.Fixtures.usd;
import static io.tillhouse.payments.billing.plan.Installment.Status.PAID;
import static io.tillhouse.payments.billing.plan.Installment.Status.SCHEDULED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.problem.Errors;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plan whose payments go through. */
class PlanScheduleTest {
  @Test
  void oddCentsGoOnTheEarliestInstalmentsAndMonthlyDatesKeepTheirDay() {
    var story = new PlanScenario(4901, 900, 3, "deposit", ZoneOffset.UTC).start();

    assertThat(story.view().schedule())
        .extracting(InstallmentView::amount, InstallmentView::dueAt)
        .containsExactly(
            tuple(1334L, at("2026-02-28T09:00:00Z")),
            tuple(1334L, at("2026-03-31T09:00:00Z")),
            tuple(1333L, at("2026-04-30T09:00:00Z")));
    assertThat(story.view().paidAmount()).isEqualTo(900);
    assertThat(story.plan.status()).isEqualTo(PlanStatus.ACTIVE);
  }

  /** The plan begins at 23:00 on 30 January in Honolulu, which is ten hours behind UTC. */
  @Test
  void theDayThatIsKeptIsTheTenantsOwn() {
    var story = new PlanScenario(3000, 1000, 2, "deposit", ZoneId.of("Pacific/Honolulu")).start();

    assertThat(story.view().schedule())
        .extracting(InstallmentView::dueAt)
        .containsExactly(at("2026-03-01T09:00:00Z"), at("2026-03-31T09:00:00Z"));
  }

  @Test
  void aDebitFallsDueOnItsDateAndNoEarlier() {
    PaymentPlan plan = PlanScenario.active().plan;

    assertThat(plan.isDebitDue(at("2026-02-28T08:59:59Z"))).isFalse();
    assertThat(plan.isDebitDue(at("2026-02-28T09:00:00Z"))).isTrue();
  }

  @Test
  void theLastInstalmentCompletesThePlan() {
    var story = PlanScenario.active();
    story.payNext();
    story.payNext();
    assertThat(story.plan.status()).isEqualTo(PlanStatus.ACTIVE);

    story.payNext();

    assertThat(story.plan.status()).isEqualTo(PlanStatus.COMPLETED);
    assertThat(story.view().paidAmount()).isEqualTo(40_000);
    assertThat(story.view().nextDebitAt()).isNull();
    assertThat(story.plan.dueAt()).isNull();
    assertThat(story.events.names()).containsOnlyOnce("payment_plan.completed");
  }

  @Test
  void afterDowntimeItCatchesUpByOneInstalmentADay() {
    var story = PlanScenario.active();
    story.clock.moveTo(at("2026-04-10T12:00:00Z"));

    story.payNext();
    assertThat(story.view().nextDebitAt()).isEqualTo(at("2026-04-11T12:00:00Z"));

    story.payNext();
    assertThat(story.view().nextDebitAt()).isEqualTo(at("2026-04-30T09:00:00Z"));
  }

  @Test
  void nothingElseIsChargedWhileAnOutcomeIsUnknown() {
    var story = PlanScenario.active();

    story.beginDebit();

    assertThat(story.plan.isDebitDue(day(365))).isFalse();
    assertRefused(Errors.INVALID_STATE, story::beginPayOff);
  }

  @Test
  void aPayOffTakesAllThatIsLeftAndAnnouncesEachInstalment() {
    var story = PlanScenario.active();
    story.payNext();

    Payment payOff = story.take(story.beginPayOff());

    assertThat(payOff.price()).isEqualTo(usd(20_000));
    assertThat(story.statuses()).containsExactly(PAID, PAID, PAID);
    assertThat(story.plan.status()).isEqualTo(PlanStatus.COMPLETED);
    assertThat(story.events.names()).filteredOn("payment_plan.installment_paid"::equals).hasSize(3);
  }

  @Test
  void aDeclinedPayOffLeavesTheScheduleAsItWas() {
    var story = PlanScenario.active();

    story.fail(story.beginPayOff(), PlanScenario.DECLINE);

    assertThat(story.plan.status()).isEqualTo(PlanStatus.ACTIVE);
    assertThat(story.statuses()).containsExactly(SCHEDULED, SCHEDULED, SCHEDULED);
    assertThat(story.view().nextDebitAt()).isEqualTo(at("2026-02-28T09:00:00Z"));
    assertThat(PlanKey.ofNextPayOff(story.plan).text()).endsWith("-off-2");
  }

  @ParameterizedTest
  @CsvSource({
    "deposit, 10000, 0",
    "deposit, 0, 1",
    "25, 10000, 0",
    "50, 10000, 1",
    "51, 10000, 2",
    "paid_in_full, 10000, 3"
  })
  void theGoodsAreReleasedOnceWhenTheRuleIsMet(String rule, long deposit, int instalmentsNeeded) {
    var story = new PlanScenario(40_000, deposit, 3, rule, ZoneOffset.UTC).start();

    for (int paid = 0; paid < 3; paid++) {
      assertThat(story.goods.areOwned()).as("after %d", paid).isEqualTo(paid >= instalmentsNeeded);
      story.payNext();
    }

    assertThat(story.goods.grants()).isEqualTo(1);
    assertThat(story.events.names()).containsOnlyOnce("goods.release");
  }
}
