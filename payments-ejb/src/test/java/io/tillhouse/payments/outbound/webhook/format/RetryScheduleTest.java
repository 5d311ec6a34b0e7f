package io.tillhouse.payments.outbound.webhook.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RetryScheduleTest {
  @Test
  void theStandardScheduleHasNineWaitsEachUpToATenthLonger() {
    List<Long> seconds =
        List.of(5L, 300L, 1800L, 7200L, 18_000L, 36_000L, 50_400L, 72_000L, 86_400L);

    for (int failures = 1; failures <= seconds.size(); failures++) {
      long planned = seconds.get(failures - 1) * 1000;
      assertThat(StandardFormat.RETRIES.after(failures).orElseThrow().toMillis())
          .isBetween(planned, planned + planned / 10);
    }
    assertThat(StandardFormat.RETRIES.after(10)).isEmpty();
    assertThat(Stream.generate(() -> StandardFormat.RETRIES.after(9)).limit(20).distinct().count())
        .isGreaterThan(1);
  }
}
