package io.tillhouse.postgresql;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * PostgreSQL's driver, with a limit on every wait that someone else can cause.
 *
 * <ul>
 *   <li>Each {@link Session} gives up on a lock, and is ended if it falls silent in a transaction.
 *   <li>The {@link Watchdog} cuts the connections to a host that has gone silent, and keeps those
 *       that wait for a lock from filling the pool.
 *   <li>{@link Hosts} finds the primary among the URL's hosts.
 * </ul>
 *
 * <p>None of them limits how long a statement may work. They need no setting, also behind a pooler.
 */
public final class GuardedDriver implements Driver {
  /** Static because the pool may create several drivers. */
  private static final Map<List<Object>, Watchdog> WATCHDOGS = new ConcurrentHashMap<>();

  private final Driver postgresql = new org.postgresql.Driver();

  /** The URL is PostgreSQL's own. The properties may add those that {@link Limits} reads. */
  @Override
  public @Nullable Connection connect(String url, Properties info) throws SQLException {
    if (!acceptsURL(url)) {
      return null;
    }
    var own = (Properties) info.clone();
    return WATCHDOGS
        .computeIfAbsent(
            List.of(url, own), key -> new Watchdog(new Hosts(postgresql, url, own), Limits.in(own)))
        .open();
  }

  @Override
  public boolean acceptsURL(String url) throws SQLException {
    return postgresql.acceptsURL(url);
  }

  @Override
  public DriverPropertyInfo[] getPropertyInfo(String url, Properties info) throws SQLException {
    return postgresql.getPropertyInfo(url, info);
  }

  @Override
  public int getMajorVersion() {
    return postgresql.getMajorVersion();
  }

  @Override
  public int getMinorVersion() {
    return postgresql.getMinorVersion();
  }

  @Override
  public boolean jdbcCompliant() {
    return postgresql.jdbcCompliant();
  }

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    return postgresql.getParentLogger();
  }
}
