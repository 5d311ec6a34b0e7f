package io.tillhouse.payments.store;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tells whether a failure was caused by an unavailable database, as opposed to a faulty statement.
 */
public final class DatabaseOutage {
  private static final Logger LOG = System.getLogger(DatabaseOutage.class.getName());
  private static final Throttle WARNINGS = new Throttle(Duration.ofSeconds(10));

  private DatabaseOutage() {}

  /**
   * Whether an outage caused the failure. An outage makes everything fail, so it is logged at most
   * once every ten seconds.
   */
  public static boolean explains(Throwable failure) {
    Optional<String> reason = behind(failure);
    reason.ifPresent(
        why -> WARNINGS.run(() -> LOG.log(Level.WARNING, "The database is away: {0}", why)));
    return reason.isPresent();
  }

  /** The driver's or the connection pool's message, if an outage caused the failure. */
  private static Optional<String> behind(Throwable failure) {
    return Causes.of(failure)
        .filter(cause -> cause instanceof SQLException sql && isOutage(sql))
        .findFirst()
        .map(cause -> String.valueOf(cause.getMessage()));
  }

  /**
   * The connection pool's own failures have no SQL state. State class 08 is a lost connection, 53
   * is a server that is out of space or connections, and 57 is a shutdown.
   */
  private static boolean isOutage(SQLException failure) {
    String state = failure.getSQLState();
    return state == null || Stream.of("08", "53", "57").anyMatch(state::startsWith);
  }
}
