package io.tillhouse.postgresql;

import java.sql.Connection;
import java.sql.SQLException;

/** Deals with what PostgreSQL's own timeouts leave. It touches only Tillhouse's sessions. */
final class StuckSessions {
  /**
   * A transaction counts as stuck once it has been open for longer than ours usually are, or sooner
   * if it is someone else's. Another user's session shows no state, and always counts. Of this
   * node's sessions that queue behind one, the first few may go on waiting.
   */
  private static final String CANCEL_WAITERS =
      """
      with recursive waiting as (
        select pid, application_name, query_start, pg_blocking_pids(pid) as blockers
        from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'),
      held_up(pid) as (
        select pid from pg_stat_activity
        where pid not in (select pid from waiting) and (state is null or xact_start < now() -
          case when application_name like ? then interval '2 s' else interval '0.5 s' end)
        union
        select waiting.pid from waiting join held_up on held_up.pid = any(waiting.blockers))
      select pg_cancel_backend(pid) from (
        select pid, query_start, row_number() over (order by query_start) as place
        from waiting join held_up using (pid) where application_name like ?) ours
      where place > ? or query_start < now() - make_interval(secs => ?)
      """;

  /**
   * A node that froze while it sent a statement or read the answer is not idle, so {@code
   * idle_in_transaction_session_timeout} never ends its transaction.
   */
  private static final String END_FROZEN =
      """
      select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and usename = current_user and application_name like ?
        and state = 'active' and wait_event_type = 'Client' and xact_start is not null
        and state_change < now() - make_interval(secs => ?)
      """;

  private StuckSessions() {}

  static void cancelSurplusWaiters(Connection connection, Limits limits) throws SQLException {
    try (var statement = connection.prepareStatement(CANCEL_WAITERS)) {
      statement.setString(1, Limits.NODE + "%");
      statement.setString(2, limits.nodeName() + "%");
      statement.setInt(3, limits.waiters());
      statement.setInt(4, Limits.LOCK_SECONDS);
      statement.execute();
    }
  }

  static void endFrozen(Connection connection, Limits limits) throws SQLException {
    try (var statement = connection.prepareStatement(END_FROZEN)) {
      statement.setString(1, Limits.NODE + "%");
      statement.setInt(2, limits.idleSeconds());
      statement.execute();
    }
  }
}
