package io.tillhouse.h2;

import java.sql.SQLException;
import java.util.Properties;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.h2.Driver;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.jspecify.annotations.Nullable;

/**
 * Makes connections, and opens the file again only after the calls on the old database have ended.
 *
 * <p>When a write fails, H2 shuts the database down. Each call that notices this removes the file's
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
    if (latestIsOpen()) {
      var connection = (JdbcConnection) h2.connect(url, info);
      if (databaseOf(connection).equals(latest)) {
        return connection;
      }
      // The database failed just now, and H2 has opened the file again too soon.
      connection.close();
    }
    calls.writeLock().lock();
    try {
      var connection = (JdbcConnection) h2.connect(url, info);
      latest = databaseOf(connection);
      return connection;
    } finally {
      calls.writeLock().unlock();
    }
  }

  /** Also shuts down a database that has lost its file, since H2 would go on handing it out. */
  private boolean latestIsOpen() {
    if (latest != null && latest.getStore().getMvStore().isClosed()) {
      latest.shutdownImmediately();
    }
    return latest != null && !latest.isClosing();
  }

  private static Database databaseOf(JdbcConnection connection) {
    return ((SessionLocal) connection.getSession()).getDatabase();
  }
}
