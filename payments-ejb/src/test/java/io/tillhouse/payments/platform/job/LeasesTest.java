package io.tillhouse.payments.platform.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LeasesTest {
  @Test
  void backOffDoublesUpToAnHour() {
    assertThat(
            IntStream.of(0, 1, 2, 7, 1000)
                .mapToObj(tries -> Leases.backOff(Duration.ofSeconds(30), tries).toSeconds()))
        .containsExactly(30L, 60L, 120L, 3600L, 3600L);
  }
}
