package io.tillhouse.h2;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.sql.Statement;
import java.util.concurrent.locks.Lock;
import java.util.regex.Pattern;
import org.h2.api.ErrorCode;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/**
 * Manages the {@link WriteLock} for one connection. It takes the lock before a statement that may
 * write, and keeps the lock for as long as H2 says that the session has uncommitted changes.
 */
final class WriteLockHolder {
  /**
   * Matches a query that writes nothing. {@code select ... for update} does not match, because H2
   * locks a row by writing to it.
   */
  private static final Pattern PLAIN_READ =
      Pattern.compile("(?is)\\s*select\\b(?!.*\\b(for\\s+update|(old|new|final)\\s+table)\\b).*");

  /**
   * Matches the methods that must fail once the file is closed. H2 would acknowledge a commit that
   * it has not stored, and answer a query with changes that never reached the file.
   */
  private static final Pattern NEEDS_FILE = Pattern.compile("commit|setAutoCommit|execute.*");

  /** The SQL state on which the pool discards a connection. */
  private static final String LOST = "08006";

  private final SessionLocal session;
  private final Database database;
  private final MVStore store;
  private final WriteLock writeLock;
  private final Lock callLock;
  private boolean holdsLock;

  WriteLockHolder(SessionLocal session, WriteLock writeLock, Lock callLock) {
    this.session = session;
    this.database = session.getDatabase();
    this.store = database.getStore().getMvStore();
    this.writeLock = writeLock;
    this.callLock = callLock;
  }

  Connection guard(Connection connection) {
    return (Connection) guard(Connection.class, connection, "");
  }

  private Object guard(Class<?> type, Object target, String preparedSql) {
    return Proxy.newProxyInstance(
        WriteLockHolder.class.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) ->
            method.getName().equals("equals")
                ? proxy == arguments[0]
                : call(target, method, arguments, preparedSql));
  }

  private synchronized @Nullable Object call(
      Object target, Method method, Object @Nullable [] arguments, String preparedSql)
      throws Throwable {
    if (method.getName().equals("isValid") && store.isClosed()) {
      return false;
    }
    String sql = arguments != null && arguments[0] instanceof String given ? given : preparedSql;
    if (!holdsLock
        && method.getName().startsWith("execute")
        && !PLAIN_READ.matcher(sql).matches()) {
      writeLock.acquire();
      holdsLock = true;
    }
    callLock.lock();
    try {
      return invoke(target, method, arguments, sql);
    } finally {
      callLock.unlock();
    }
  }

  private @Nullable Object invoke(
      Object target, Method method, Object @Nullable [] arguments, String sql) throws Throwable {
    try {
      Object result = method.invoke(target, arguments);
      if (store.isClosed() && NEEDS_FILE.matcher(method.getName()).matches()) {
        throw lostFile(new SQLException("it has been closed"));
      }
      return Statement.class.isAssignableFrom(method.getReturnType())
          ? guard(method.getReturnType(), result, sql)
          : result;
    } catch (InvocationTargetException e) {
      Throwable failure = requireNonNullElse(e.getCause(), e);
      if (!store.isClosed() && !isReadOnly(failure)) {
        throw failure;
      }
      if (method.getName().equals("close")) {
        return null;
      }
      throw lostFile(failure);
    } finally {
      releaseIfDone();
    }
  }

  private void releaseIfDone() throws SQLException {
    if (holdsLock && (store.isClosed() || session.isClosed() || !session.hasPendingTransaction())) {
      holdsLock = false;
      try {
        writeLock.release(store);
      } catch (RuntimeException e) {
        throw lostFile(e);
      }
    }
  }

  private static boolean isReadOnly(Throwable failure) {
    return failure instanceof SQLException sql
        && sql.getErrorCode() == ErrorCode.DATABASE_IS_READ_ONLY;
  }

  /**
   * H2 closes its file when a write fails, as on a full disk, and opens one that it cannot write to
   * as read-only. Either way the pool must drop its connections, so that a new one opens the file
   * again. H2's own exception is left out, because it quotes the statement and has a cycle of
   * causes.
   */
  private SQLException lostFile(Throwable failure) {
    database.shutdownImmediately();
    Throwable panic = store.getPanicException();
    Throwable why = panic == null ? failure : requireNonNullElse(panic.getCause(), panic);
    String reason = String.valueOf(why.getMessage()).lines().findFirst().orElse("");
    return new SQLTransientConnectionException("H2 cannot write its file: " + reason, LOST);
  }
}
