package io.tillhouse.postgresql;

import java.util.Properties;
import java.util.UUID;

/**
 * The limits on one node's sessions.
 *
 * @param idleSeconds how long a transaction may be idle. With 0, as for a command, the sessions
 *     have no limits at all.
 * @param waiters how many connections may wait behind a stuck transaction
 * @param nodeName how {@code pg_stat_activity} shows the sessions that have these limits
 */
record Limits(int idleSeconds, int waiters, String nodeName) {
  static final int LOCK_SECONDS = 5;
  static final String NODE = "Tillhouse node ";

  /** Fewer than the threads that a tenant has for one kind of background work. */
  private static final int MAX_WAITERS = 6;

  static Limits in(Properties info) {
    int pool = Integer.parseInt(info.getProperty("tillhouseConnections", "1").strip());
    return new Limits(
        Integer.parseInt(info.getProperty("tillhouseIdleSeconds", "0").strip()),
        Math.max(1, Math.min(MAX_WAITERS, pool / 4)),
        NODE + UUID.randomUUID().toString().substring(0, 8));
  }

  boolean apply() {
    return idleSeconds > 0;
  }

  /** The SQL that sets the limits, for the scope {@code session} or {@code local}. */
  String sql(String scope) {
    return sql(scope, LOCK_SECONDS, idleSeconds);
  }

  static String sqlToLift() {
    return sql("session", 0, 0);
  }

  private static String sql(String scope, int lock, int idle) {
    return "set %s lock_timeout = '%ds'; set %s idle_in_transaction_session_timeout = '%ds'"
        .formatted(scope, lock, scope, idle);
  }
}
