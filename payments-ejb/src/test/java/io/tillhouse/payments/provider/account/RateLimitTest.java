package io.tillhouse.payments.provider.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RateLimitTest {
  private static final Instant START = Instant.EPOCH;

  private final RateLimit limit = new RateLimit(SampleAccounts.square(), START);

  @Test
  void theProvidersWaitCountsUpToAnHourAndIsNeverShortened() {
    limit.hit(Duration.ofSeconds(60), START);
    limit.hit(Duration.ofSeconds(5), START.plusSeconds(1));
    limit.hit(Duration.ZERO, START.plusSeconds(59));
    assertThat(limit.pausedUntil()).isEqualTo(START.plusSeconds(60));

    limit.hit(Duration.ofDays(1), START);
    assertThat(limit.pausedUntil()).isEqualTo(START.plusSeconds(3600));
  }

  @Test
  void withNoWaitNamedThePauseDoublesUntilTheLimitStaysAway() {
    List<Long> pauses = new ArrayList<>();
    for (int calm : List.of(0, 0, 1, 0, 0, 10)) {
      Instant now = limit.pausedUntil().plusSeconds(calm);
      limit.hit(Duration.ZERO, now);
      pauses.add(Duration.between(now, limit.pausedUntil()).toSeconds());
    }

    assertThat(pauses).containsExactly(1L, 2L, 4L, 8L, 8L, 1L);
  }
}
