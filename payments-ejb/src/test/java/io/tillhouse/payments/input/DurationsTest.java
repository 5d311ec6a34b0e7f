package io.tillhouse.payments.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.problem.Refusal;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({"PT1M, 60", "PT30M, 1800", "P1DT12H, 129600", "P7D, 604800"})
  void aDurationMayReachEitherBound(String text, long seconds) {
    assertThat(parse(text)).hasSeconds(seconds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"PT59S", "P7DT1S", "-PT30M"})
  void oneBeyondTheBoundsIsRefusedWithThem(String text) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(Refusal.class)
        .hasMessage("checkout_ttl must be between PT1M and P7D");
  }

  @ParameterizedTest
  @ValueSource(strings = {"P1M", "P1W", "30", "30m", "", "P99999999999999999999D"})
  void anythingButIsoDaysOrLessIsRefused(String text) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("ISO 8601");
  }

  private static Duration parse(String text) {
    return Durations.parse("checkout_ttl", text, Duration.ofMinutes(1), Duration.ofDays(7));
  }
}
