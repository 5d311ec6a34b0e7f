package io.tillhouse.h2;

import java.sql.SQLException;
import java.util.Properties;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.h2.Driver;
import org.h2.api.ErrorCode;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.jspecify.annotations.Nullable;

/**
 * Makes connections, and opens the file again only after the calls on the old database have ended.
 *
 * <p>When a write fails, the database is shut down. Each call that notices this removes the file's
 * name from H2's list of open databases. A late call would remove the database that was opened
 * next. That database would keep the file locked, and no further connection could be made.
 */
final class DatabaseOpener {
  private final Driver h2 = new Driver();
  private final ReadWriteLock calls = new ReentrantReadWriteLock();

  private @Nullable Database latest;

  /** The lock to hold during a call to H2. Any number of threads can hold it. */
  Lock callLock() {
    return calls.readLock();
  }

  synchronized JdbcConnection connect(String url, Properties info) throws SQLException {
    Database known = latest;
    if (known == null || known.isClosing()) {
      return open(url, info);
    }
    if (known.getStore().getMvStore().isClosed()) {
      return reopen(known, url, info);
    }
    JdbcConnection connection;
    try {
      connection = (JdbcConnection) h2.connect(url, info);
    } catch (SQLException e) {
      if (e.getErrorCode() != ErrorCode.DATABASE_ALREADY_OPEN_1) {
        throw e;
      }
      // A late call on a result set, which takes no lock, has removed the database from the list.
      return reopen(known, url, info);
    }
    if (databaseOf(connection).equals(known)) {
      return connection;
    }
    // The database failed just now, and H2 has opened the file again too soon.
    connection.close();
    return open(url, info);
  }

  private JdbcConnection reopen(Database broken, String url, Properties info) throws SQLException {
    calls.writeLock().lock();
    try {
      broken.shutdownImmediately();
      return open(url, info);
    } finally {
      calls.writeLock().unlock();
    }
  }

  private JdbcConnection open(String url, Properties info) throws SQLException {
    calls.writeLock().lock();
    try {
      var connection = (JdbcConnection) h2.connect(url, info);
      latest = databaseOf(connection);
      FailureHandler.removeFrom(latest.getStore().getMvStore());
      return connection;
    } finally {
      calls.writeLock().unlock();
    }
  }

  private static Database databaseOf(JdbcConnection connection) {
    return ((SessionLocal) connection.getSession()).getDatabase();
  }
}
