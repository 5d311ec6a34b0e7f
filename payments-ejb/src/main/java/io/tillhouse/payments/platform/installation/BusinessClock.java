package io.tillhouse.payments.platform.installation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.atomic.AtomicLong;

/** The time of due dates, expiry and retries: real time plus whatever the test clock has added. */
@ApplicationScoped
public class BusinessClock {
  private final Clock system = Clock.systemUTC();
  private final AtomicLong offsetMillis = new AtomicLong();

  @Inject Installations installations;

  /** In milliseconds, which every database stores exactly. */
  public Instant now() {
    return realNow().plusMillis(offsetMillis.get());
  }

  /** For what outsiders compare with their own clocks: signatures and queries to a provider. */
  public Instant realNow() {
    return system.instant().truncatedTo(ChronoUnit.MILLIS);
  }

  /** Picks up the stored offset, which another node may have moved. It only ever grows. */
  public void refresh() {
    offsetMillis.accumulateAndGet(installations.clockOffset().toMillis(), Math::max);
  }
}
