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
   * failing disk, a read-only database, and a transaction that was ended for being idle. The rest
   * are H2's, for a file that fails, is read-only or is closed.
   */
  private static final List<String> AWAY =
      List.of("08", "53", "57", "58", "25006", "25P03", "90028", "90031", "90097", "90098");

  private static final String DISK_FULL = "53100";
  private static final Duration FULL_FOR = Duration.ofSeconds(2);
  private static volatile long fullUntilNanos = System.nanoTime();

  private DatabaseOutage() {}

  /**
   * Whether an outage caused the failure. An outage makes everything fail, so it is logged at most
   * once every ten seconds.
   */
  public static boolean explains(Throwable failure) {
    Optional<SQLException> reason = behind(failure);
    reason.ifPresent(why -> WARNINGS.run(() -> warn(why)));
    if (reason.filter(why -> DISK_FULL.equals(why.getSQLState())).isPresent()) {
      fullUntilNanos = System.nanoTime() + FULL_FOR.toNanos();
    }
    return reason.isPresent();
  }

  /** Whether a write has just failed for lack of space, which other writes may still find. */
  public static boolean wasJustFull() {
    return System.nanoTime() - fullUntilNanos < 0;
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
