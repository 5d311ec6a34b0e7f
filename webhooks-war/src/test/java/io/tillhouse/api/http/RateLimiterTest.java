package io.tillhouse.api.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.settings.Settings;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimiterTest {
  private static final TenantId BUSY = new TenantId("busy");

  private Instant now = Instant.parse("2026-01-31T09:00:00Z");

  @Test
  void aTenantGetsItsLimitInEachSecondAndNoMore() {
    RateLimiter limit = limitOf(3);
    admit(limit, 3);

    now = now.plusMillis(999);
    assertTurnedAway(limit);

    now = now.plusMillis(1);
    admit(limit, 3);
    assertTurnedAway(limit);
  }

  @Test
  void oneTenantsFloodDoesNotCountAgainstAnother() {
    RateLimiter limit = limitOf(3);
    admit(limit, 3);
    assertTurnedAway(limit);

    assertThatCode(() -> limit.admit(new TenantId("quiet"))).doesNotThrowAnyException();
  }

  @Test
  void aLimitOfZeroIsNoLimit() {
    assertThatCode(() -> admit(limitOf(0), 2000)).doesNotThrowAnyException();
  }

  private static void admit(RateLimiter limit, int requests) {
    IntStream.range(0, requests).forEach(request -> limit.admit(BUSY));
  }

  private static void assertTurnedAway(RateLimiter limit) {
    assertThatThrownBy(() -> limit.admit(BUSY))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.problem().status()).isEqualTo(429));
  }

  private RateLimiter limitOf(int perSecond) {
    Map<String, String> settings =
        Map.of(
            "TILLHOUSE_PUBLIC_URL", "https://pay.example.com",
            "TILLHOUSE_MASTER_KEY", Base64.getEncoder().encodeToString(new byte[32]),
            "TILLHOUSE_OPERATOR_KEY", "k".repeat(32),
            "TILLHOUSE_RATE_LIMIT", String.valueOf(perSecond));
    RateLimiter limit = new RateLimiter();
    limit.settings = Settings.read(name -> Optional.ofNullable(settings.get(name)));
    limit.clock =
        new BusinessClock() {
          @Override
          public Instant realNow() {
            return now;
          }
        };
    return limit;
  }
}
