package io.tillhouse.postgresql;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Watches the database on a connection of its own, for as long as any session is open.
 *
 * <p>A session cannot tell a long statement from a silent host. The watchdog can, because its own
 * statements are short. If they get no answer it connects again, and then cuts off the sessions
 * with any server but the one that answered.
 */
final class Watchdog {
  private static final Logger LOG = System.getLogger(Watchdog.class.getName());
  private static final Duration TICK = Duration.ofMillis(50);
  private static final Duration ROUND = Duration.ofSeconds(1);
  private static final Duration SLOW = Duration.ofMillis(250);
  private static final int ANSWER_MILLIS = 5000;

  /** The SQL states for no answer at all. A refusal, such as too many connections, is an answer. */
  private static final Set<String> UNREACHABLE = Set.of("08001", "08006");

  private final Hosts hosts;
  private final Limits limits;
  private final Set<Session> sessions = ConcurrentHashMap.newKeySet();

  /** Set while no host answers, so that callers fail at once and do not each wait to find out. */
  private volatile @Nullable SQLException outage;

  private volatile String latestServer = "";
  private boolean watching;
  private @Nullable Session own;

  Watchdog(Hosts hosts, Limits limits) {
    this.hosts = hosts;
    this.limits = limits;
  }

  Connection open() throws SQLException {
    SQLException known = outage;
    if (known != null) {
      throw new SQLTransientConnectionException(known.getMessage(), known.getSQLState());
    }
    Session session = Session.open(hosts, limits);
    latestServer = session.server();
    watch(session);
    return session.guarded();
  }

  private synchronized void watch(Session session) {
    sessions.add(session);
    if (!watching) {
      watching = true;
      Thread thread = new Thread(null, this::run, "tillhouse-database-watchdog", 0, false);
      thread.setContextClassLoader(Watchdog.class.getClassLoader());
      thread.setDaemon(true);
      thread.start();
    }
  }

  private synchronized boolean isNeeded() {
    sessions.removeIf(Session::isClosed);
    watching = !sessions.isEmpty() || outage != null;
    if (!watching) {
      disconnect();
    }
    return watching;
  }

  private void run() {
    long lastRound = System.nanoTime() - ROUND.toNanos();
    while (isNeeded()) {
      long slow = sessions.stream().filter(session -> session.hasWaited(SLOW)).count();
      Duration pause = outage == null ? ROUND : SLOW;
      if (slow >= limits.waiters() || System.nanoTime() - lastRound > pause.toNanos()) {
        look(slow > 0);
        lastRound = System.nanoTime();
      }
      LockSupport.parkNanos(TICK.toNanos());
    }
  }

  private void look(boolean anySlow) {
    Session session = own;
    try {
      if (session == null || session.isClosed() || !session.server().equals(latestServer)) {
        session = reconnect();
      }
      Connection connection = session.unguarded();
      if (limits.apply()) {
        if (anySlow) {
          StuckSessions.cancelSurplusWaiters(connection, limits);
        }
        StuckSessions.endFrozen(connection, limits);
      } else if (!connection.isValid(ANSWER_MILLIS / 1000)) {
        disconnect();
      }
    } catch (SQLException | RuntimeException e) {
      // The driver closes a connection that got no answer, so the next round connects again.
      LOG.log(Level.DEBUG, "The database could not be watched", e);
    }
  }

  private Session reconnect() throws SQLException {
    disconnect();
    Session session;
    try {
      session = Session.open(hosts, limits);
    } catch (SQLException e) {
      outage = UNREACHABLE.contains(String.valueOf(e.getSQLState())) ? e : null;
      if (outage != null) {
        sessions.stream().filter(each -> !each.mayOutlastSilence()).forEach(Session::abort);
      }
      throw e;
    }
    own = session;
    outage = null;
    latestServer = session.server();
    sessions.stream()
        .filter(each -> !each.server().equals(session.server()))
        .forEach(Session::abort);
    session.unguarded().setNetworkTimeout(Runnable::run, ANSWER_MILLIS);
    return session;
  }

  private void disconnect() {
    if (own != null) {
      own.abort();
      own = null;
    }
  }
}
