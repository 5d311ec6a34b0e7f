package io.tillhouse.payments.store;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Tells whether a failure was caused by an unavailable database, as opposed to a faulty statement.
 * A database that is full or read-only is unavailable, and so is a row that stays locked.
 */
public final class DatabaseOutage {
  private static final Logger LOG = System.getLogger(DatabaseOutage.class.getName());
  private static final Throttle WARNINGS = new Throttle(Duration.ofSeconds(10));

  /** SQL states of a wait for a lock that timed out or was canceled. The last is H2's. */
  private static final Set<String> LOCKED = Set.of("55P03", "57014", "HYT00");

  /**
   * How the other SQL states begin: a lost connection, no space or connections left, a shutdown, a
   * failing disk, a read-only database, and a transaction that was ended for being idle.
   */
  private static final List<String> AWAY = List.of("08", "53", "57", "58", "25006", "25P03");

  private DatabaseOutage() {}

  /**
   * Whether an outage caused the failure. An outage makes everything fail, so it is logged at most
   * once every ten seconds.
   */
  public static boolean explains(Throwable failure) {
    Optional<SQLException> reason = behind(failure);
    reason.ifPresent(why -> WARNINGS.run(() -> warn(why)));
    return reason.isPresent();
  }

  /** Whether the failure was a lock that another transaction held for too long. */
  public static boolean isLock(Throwable failure) {
    return behind(failure).filter(DatabaseOutage::gaveUpOnLock).isPresent();
  }

  private static void warn(SQLException why) {
    String what = gaveUpOnLock(why) ? "A row stayed locked: {0}" : "The database is away: {0}";
    LOG.log(Level.WARNING, what, String.valueOf(why.getMessage()).lines().findFirst().orElse(""));
  }

  private static Optional<SQLException> behind(Throwable failure) {
    return Causes.of(failure)
        .filter(SQLException.class::isInstance)
        .map(SQLException.class::cast)
        .filter(cause -> gaveUpOnLock(cause) || isAway(cause))
        .findFirst();
  }

  private static boolean gaveUpOnLock(SQLException failure) {
    return LOCKED.contains(String.valueOf(failure.getSQLState()));
  }

  /** The connection pool's own failures have no SQL state. */
  private static boolean isAway(SQLException failure) {
    String state = failure.getSQLState();
    return state == null || AWAY.stream().anyMatch(state::startsWith);
  }
}
