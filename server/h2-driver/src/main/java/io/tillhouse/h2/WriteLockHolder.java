package io.tillhouse.h2;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.Statement;
import java.util.regex.Pattern;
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

  private final SessionLocal session;
  private final MVStore store;
  private final WriteLock writeLock;
  private boolean holdsLock;

  WriteLockHolder(SessionLocal session, WriteLock writeLock) {
    this.session = session;
    this.store = session.getDatabase().getStore().getMvStore();
    this.writeLock = writeLock;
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
    String sql = arguments != null && arguments[0] instanceof String given ? given : preparedSql;
    if (!holdsLock
        && method.getName().startsWith("execute")
        && !PLAIN_READ.matcher(sql).matches()) {
      writeLock.acquire();
      holdsLock = true;
    }
    try {
      Object result = method.invoke(target, arguments);
      return Statement.class.isAssignableFrom(method.getReturnType())
          ? guard(method.getReturnType(), result, sql)
          : result;
    } catch (InvocationTargetException e) {
      throw requireNonNullElse(e.getCause(), e);
    } finally {
      if (holdsLock && (session.isClosed() || !session.hasPendingTransaction())) {
        holdsLock = false;
        writeLock.release(store);
      }
    }
  }
}
