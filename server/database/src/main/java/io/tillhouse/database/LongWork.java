package io.tillhouse.database;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Lifts the limits that the server's PostgreSQL driver puts on locks, idle transactions and silent
 * statements. A migration may wait for a table, and a backup for a slow download.
 */
final class LongWork {
  /** The client info that the driver reads. PostgreSQL's own driver ignores it. */
  private static final String NAME = "tillhouse.long-work";

  private LongWork() {}

  /** Call this outside a transaction. */
  static void mark(Connection connection, boolean longWork) throws SQLException {
    if (Dialect.of(connection) == Dialect.POSTGRESQL) {
      connection.setClientInfo(NAME, String.valueOf(longWork));
    }
  }

  /** The same database, whose connections do long work until they go back to the pool. */
  static DataSource in(DataSource database) {
    return proxy(
        DataSource.class,
        (proxy, method, arguments) -> {
          Object result = invoke(database, method, arguments);
          return result instanceof Connection connection ? untilClosed(connection) : result;
        });
  }

  private static Connection untilClosed(Connection connection) throws SQLException {
    mark(connection, true);
    return proxy(
        Connection.class,
        (proxy, method, arguments) -> {
          if (method.getName().equals("close") && !connection.isClosed()) {
            try (connection) {
              mark(connection, false);
            }
          }
          return invoke(connection, method, arguments);
        });
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(LongWork.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private static Object invoke(Object target, Method method, Object @Nullable [] arguments)
      throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw requireNonNullElse(e.getCause(), e);
    }
  }
}
