package io.tillhouse.payments.billing.score;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CustomerHistoryTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a newcomer,                   0, 0, 0, 0, 0,  50",
    "an instalment on time,        1, 0, 0, 0, 0,  55",
    "a missed instalment,          0, 1, 0, 0, 0,  40",
    "a default,                    0, 0, 1, 0, 0,  20",
    "a dispute,                    0, 0, 0, 1, 0,  30",
    "a revoked card,               0, 0, 0, 0, 1,  40",
    "some of each,                 9, 2, 1, 1, 1,  15",
    "ten on time reach the top,   10, 0, 0, 0, 0, 100",
    "no record hides a default,   99, 0, 1, 0, 0,  70",
    "it never falls below zero,    0, 0, 2, 0, 0,   0"
  })
  void theScoreStartsAtFiftyAndStaysBetweenZeroAndAHundred(
      String story,
      long onTime,
      long late,
      long defaulted,
      long disputed,
      long revoked,
      int score) {
    assertThat(new CustomerHistory(onTime, late, defaulted, disputed, revoked).score())
        .as(story)
        .isEqualTo(score);
  }
}
