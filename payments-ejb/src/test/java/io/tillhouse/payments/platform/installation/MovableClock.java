package io.tillhouse.payments.platform.installation;

import static io.tillhouse.payments.Fixtures.NOW;

import java.time.Instant;

/** A clock that stands still until a test moves it. */
public final class MovableClock extends BusinessClock {
  private Instant time = NOW;

  public void moveTo(Instant next) {
    time = next;
  }

  @Override
  public Instant realNow() {
    return time;
  }
}
