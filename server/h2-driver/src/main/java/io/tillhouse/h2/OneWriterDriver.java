package io.tillhouse.h2;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.jspecify.annotations.Nullable;

/**
 * A JDBC driver for H2 that lets only one transaction write at a time.
 *
 * <p>At a commit H2 saves its tables, indexes and undo logs one after another, and does not stop
 * other transactions meanwhile. The file can therefore hold half of another transaction's changes.
 * The next commit repairs that, but if the process is killed first, rows stay locked permanently or
 * a transaction is partly committed. With a single writer, nothing changes during a save. Reads do
 * not take the lock.
 */
public final class OneWriterDriver implements Driver {
  private static final String PREFIX = "jdbc:one-writer:";

  /**
   * The lock is static because the pool may create several drivers, and a server has only one
   * embedded database.
   */
  private static final WriteLock WRITE_LOCK = new WriteLock();

  private static final DatabaseOpener OPENER = new DatabaseOpener();

  private final Driver h2 = new org.h2.Driver();

  /** The URL is H2's own, with {@code one-writer:} after {@code jdbc:}. */
  @Override
  public @Nullable Connection connect(String url, Properties info) throws SQLException {
    if (!acceptsURL(url)) {
      return null;
    }
    JdbcConnection connection = OPENER.connect("jdbc:" + url.substring(PREFIX.length()), info);
    return new WriteLockHolder(
            (SessionLocal) connection.getSession(), WRITE_LOCK, OPENER.callLock())
        .guard(connection);
  }

  @Override
  public boolean acceptsURL(String url) {
    return url.startsWith(PREFIX + "h2:");
  }

  @Override
  public DriverPropertyInfo[] getPropertyInfo(String url, Properties info) {
    return new DriverPropertyInfo[0];
  }

  @Override
  public int getMajorVersion() {
    return h2.getMajorVersion();
  }

  @Override
  public int getMinorVersion() {
    return h2.getMinorVersion();
  }

  @Override
  public boolean jdbcCompliant() {
    return h2.jdbcCompliant();
  }

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    return h2.getParentLogger();
  }
}
