package io.tillhouse.postgresql;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.sql.Statement;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.BaseConnection;
import org.postgresql.core.TransactionState;

/**
 * One connection, under the {@link Limits}.
 *
 * <p>A pooler such as PgBouncer may run each transaction on another of the server's sessions, and
 * refuses settings at the sign-in. Behind one, no statement is kept prepared on the server, and the
 * limits are set anew in each transaction.
 */
final class Session {
  /** The client info that lifts the limits while it is {@code true}, as for a migration. */
  private static final String LONG_WORK = "tillhouse.long-work";

  private static final String READ_ONLY = "25006";

  /** The SQL state on which the pool discards a connection. */
  private static final String LOST = "08006";

  private final BaseConnection real;
  private final Hosts hosts;
  private final Limits limits;
  private final boolean pooled;
  private final String server;
  private volatile boolean limited;
  private volatile boolean busy;
  private volatile long busySinceNanos;

  private Session(BaseConnection real, Hosts hosts, Limits limits) throws SQLException {
    this.real = real;
    this.hosts = hosts;
    this.limits = limits;
    try (var statement = real.createStatement();
        var row =
            statement.executeQuery(
                "select pg_backend_pid(), extract(epoch from pg_postmaster_start_time())")) {
      row.next();
      // A pooler makes up the process id that it gives at the sign-in.
      pooled = row.getInt(1) != real.getBackendPID();
      server = pooled ? real.getQueryExecutor().getHostSpec().toString() : row.getString(2);
    }
    if (pooled) {
      real.setPrepareThreshold(0);
    }
    limit(limits.apply());
  }

  static Session open(Hosts hosts, Limits limits) throws SQLException {
    Connection real = hosts.connect();
    try {
      return new Session(real.unwrap(BaseConnection.class), hosts, limits);
    } catch (SQLException | RuntimeException e) {
      real.close();
      throw e;
    }
  }

  /** Tells one running server from another, even if a failover has moved its address. */
  String server() {
    return server;
  }

  boolean hasWaited(Duration time) {
    return busy && System.nanoTime() - busySinceNanos > time.toNanos();
  }

  /** Behind a pooler, silence may only mean that long work has taken its last connections. */
  boolean mayOutlastSilence() {
    return pooled && !limited;
  }

  boolean isClosed() {
    return real.getQueryExecutor().isClosed();
  }

  /** Closes the socket, which fails the call that waits on it. Closing it can block under TLS. */
  void abort() {
    Thread closer = new Thread(real.getQueryExecutor()::abort, "tillhouse-database-abort");
    closer.setDaemon(true);
    closer.start();
  }

  Connection unguarded() {
    return real;
  }

  Connection guarded() {
    return (Connection) guard(Connection.class, real);
  }

  private Object guard(Class<?> type, Object target) {
    return Proxy.newProxyInstance(
        Session.class.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) ->
            method.getName().equals("equals")
                ? proxy == arguments[0]
                : call(target, method, arguments));
  }

  private @Nullable Object call(Object target, Method method, Object @Nullable [] arguments)
      throws Throwable {
    String name = method.getName();
    if (name.equals("setClientInfo") && arguments != null && LONG_WORK.equals(arguments[0])) {
      limit(limits.apply() && !"true".equals(arguments[1]));
      return null;
    }
    boolean executes = name.startsWith("execute");
    try {
      if (executes) {
        busySinceNanos = System.nanoTime();
        busy = true;
        limitNewTransaction();
      }
      Object result = invoke(target, method, arguments);
      return Statement.class.isAssignableFrom(method.getReturnType())
          ? guard(method.getReturnType(), result)
          : result;
    } catch (SQLException e) {
      throw isSpent(e) ? new SQLTransientConnectionException(e.getMessage(), LOST, e) : e;
    } finally {
      if (executes) {
        busy = false;
      }
    }
  }

  private static Object invoke(Object target, Method method, Object @Nullable [] arguments)
      throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw requireNonNullElse(e.getCause(), e);
    }
  }

  /**
   * A session that began read-only stays so after the database takes writes again, and the primary
   * may be another host by now. So it is discarded, like one that the server has ended.
   */
  private boolean isSpent(SQLException failure) {
    return READ_ONLY.equals(failure.getSQLState()) || isClosed();
  }

  private void limitNewTransaction() throws SQLException {
    if (pooled
        && limited
        && !real.getAutoCommit()
        && real.getTransactionState() == TransactionState.IDLE) {
      run(limits.sql("local"));
    }
  }

  private void limit(boolean on) throws SQLException {
    if (!pooled) {
      run(on ? limits.sql("session") : Limits.sqlToLift());
    }
    // A pooler keeps this name with the client. PostgreSQL cuts it to 63 bytes.
    String ours = on ? limits.nodeName() : "Tillhouse long work";
    String given = hosts.applicationName();
    real.setClientInfo("ApplicationName", given == null ? ours : ours + " " + given);
    real.setNetworkTimeout(Runnable::run, on ? hosts.socketTimeoutMillis() : 0);
    limited = on;
  }

  private void run(String sql) throws SQLException {
    try (var statement = real.createStatement()) {
      statement.execute(sql);
    }
  }
}
