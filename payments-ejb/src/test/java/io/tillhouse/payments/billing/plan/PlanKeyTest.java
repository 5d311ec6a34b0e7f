package io.tillhouse.payments.billing.plan;

import static io.tillhouse.payments.Fixtures.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanKeyTest {
  private static final String PLAN = "plan_01jf0000000000000000000000";

  @Test
  void aKeyNamesThePlanTheInstalmentAndTheAttempt() {
    assertThat(PlanKey.ofInstallment(PLAN, 2, 1).text()).isEqualTo(PLAN + "-2-1");
    assertThat(PlanKey.ofDeposit(PLAN).text()).isEqualTo(PLAN + "-0-1");
    assertThat(PlanKey.ofPayOff(PLAN, 3).text()).isEqualTo(PLAN + "-off-3");
  }

  @Test
  void theLongestKeysFitFortyCharactersAndAreReadBack() {
    for (PlanKey key :
        List.of(
            PlanKey.ofInstallment(PLAN, 260, 9999),
            PlanKey.ofPayOff(PLAN, 9999),
            PlanKey.ofDeposit(PLAN))) {
      assertThat(key.text()).hasSizeLessThanOrEqualTo(40);
      assertThat(PlanKey.parse(key.text())).contains(key);
    }
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(
      strings = {
        "order-17",
        "plan_1-2-1",
        PLAN,
        PLAN + "-2",
        PLAN + "-2-0",
        PLAN + "-02-1",
        PLAN + "-2-1-1"
      })
  void someoneElsesReferenceIsNoKey(String reference) {
    assertThat(PlanKey.parse(reference)).isEmpty();
  }

  @Test
  void afterARestoreNoKeyThatTheProviderHasSeenIsUsedAgain() {
    PaymentPlan plan = PlanScenario.active().plan;
    Installment second = new Installment(plan, 2, 1000, NOW, NOW);

    for (int attempt : List.of(3, 1)) {
      second.skipPast(PlanKey.ofInstallment(plan.id(), 2, attempt));
      plan.skipPast(PlanKey.ofPayOff(plan.id(), attempt), NOW);
    }

    assertThat(second.keyOfNextAttempt().text()).endsWith("-2-4");
    assertThat(PlanKey.ofNextPayOff(plan).text()).endsWith("-off-4");
  }
}
