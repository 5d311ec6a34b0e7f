package io.tillhouse.payments.platform.tenant;

import static io.tillhouse.payments.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.problem.Errors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReleaseRuleTest {
  @ParameterizedTest
  @CsvSource({
    "deposit, 0, 4900, false",
    "deposit, 1, 4900, true",
    "paid_in_full, 4899, 4900, false",
    "paid_in_full, 4900, 4900, true",
    "50, 2449, 4900, false",
    "50, 2450, 4900, true",
    "50, 2450, 4901, false",
    "50, 2451, 4901, true",
    "100, 99999999998, 99999999999, false",
    "100, 99999999999, 99999999999, true"
  })
  void aRuleIsMetAtItsShareOfThePriceAndNeverRoundsDown(
      String rule, long paid, long price, boolean met) {
    assertThat(ReleaseRule.parse(rule).isMetBy(paid, price)).isEqualTo(met);
  }

  @Test
  void aPercentageComesAsANumberOrAsTextAndIsShownAsANumber() {
    assertThat(
            Stream.<Object>of(50, "50", "50%", "50 %")
                .map(given -> ReleaseRule.parse(given).asJson()))
        .containsOnly(50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "101", "-5", "12.5", "half", "deposit%", ""})
  void anythingButAWholePercentageOrANamedRuleIsRefused(String given) {
    assertRefused(Errors.INVALID_FIELD, () -> ReleaseRule.parse(given));
  }
}
