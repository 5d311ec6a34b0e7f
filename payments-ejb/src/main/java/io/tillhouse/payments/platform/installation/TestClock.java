package io.tillhouse.payments.platform.installation;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import io.tillhouse.payments.input.Durations;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.settings.Settings;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;

/** Moves business time forward, on servers that allow it. */
@Stateless
public class TestClock {
  private static final Duration MAX_STEP = Duration.ofDays(3660);

  @Inject Settings settings;
  @Inject Installations installations;
  @Inject BusinessClock clock;

  public void advance(String duration) {
    requireEnabled();
    installations.advanceClock(Durations.parse("advance", duration, Duration.ZERO, MAX_STEP));
  }

  /**
   * This never runs in a transaction, so that the clock cannot pick up an advance that is later
   * rolled back.
   */
  @TransactionAttribute(NEVER)
  public Instant now() {
    requireEnabled();
    clock.refresh();
    return clock.now();
  }

  @TransactionAttribute(SUPPORTS)
  public void requireEnabled() {
    if (!settings.testClock()) {
      throw Errors.NOT_FOUND.because(
          "The test clock is off. TILLHOUSE_TEST_CLOCK=true turns it on.");
    }
  }
}
