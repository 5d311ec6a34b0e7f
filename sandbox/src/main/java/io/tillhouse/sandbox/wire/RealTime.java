package io.tillhouse.sandbox.wire;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * The real time, which the providers use for their objects' timestamps. Advancing a seller's clock
 * does not affect it. It is the machine's time, unless {@code -Dsandbox.now} starts it at another
 * instant so that a saved journal can continue from the moment when it was saved.
 */
public final class RealTime {
  public static final Clock CLOCK =
      Clock.offset(
          Clock.systemUTC(),
          Optional.ofNullable(System.getProperty("sandbox.now"))
              .map(start -> Duration.between(Instant.now(), Instant.parse(start)))
              .orElse(Duration.ZERO));

  private RealTime() {}

  public static Instant now() {
    return CLOCK.instant();
  }

  public static long millis() {
    return CLOCK.millis();
  }
}
