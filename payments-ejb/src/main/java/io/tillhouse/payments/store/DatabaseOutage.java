package io.tillhouse.payments.store;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells a database that is away from a statement that is wrong. */
public final class DatabaseOutage {
  private static final Logger LOG = System.getLogger(DatabaseOutage.class.getName());
  private static final Throttle COMPLAINTS = new Throttle(Duration.ofSeconds(10));

  private DatabaseOutage() {}

  /** Whether an outage lies behind the failure. One fails everything, so it is seldom logged. */
  public static boolean explains(Throwable failure) {
    Optional<String> reason = behind(failure);
    reason.ifPresent(
        why -> COMPLAINTS.run(() -> LOG.log(Level.WARNING, "The database is away: {0}", why)));
    return reason.isPresent();
  }

  /** The driver's or the pool's word for it, if an outage lies behind the failure. */
  private static Optional<String> behind(Throwable failure) {
    return Causes.of(failure)
        .filter(cause -> cause instanceof SQLException sql && isOutage(sql))
        .findFirst()
        .map(cause -> String.valueOf(cause.getMessage()));
  }

  /**
   * The pool's own failures have no SQL state. 08 is a lost connection, 53 a server out of room or
   * connections, and 57 a shutdown.
   */
  private static boolean isOutage(SQLException failure) {
    String state = failure.getSQLState();
    return state == null || Stream.of("08", "53", "57").anyMatch(state::startsWith);
  }
}
