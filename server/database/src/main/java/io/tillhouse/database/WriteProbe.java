package io.tillhouse.database;

import java.io.File;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** Finds out whether the database can store something new. It leaves nothing behind. */
public final class WriteProbe {
  private static final String DISK_FULL = "53100";
  private static final String NOT_ALLOWED = "42501";
  private static final long H2_SPARE_BYTES = 1 << 20;

  private WriteProbe() {}

  /** Throws if the database is full, read-only or away. The connection must auto-commit. */
  public static void run(Connection connection) throws SQLException {
    try (var statement = connection.createStatement()) {
      if (Dialect.of(connection) == Dialect.H2) {
        onH2(statement);
      } else {
        onPostgres(statement);
      }
    }
  }

  /** A changed row fits into its old page even on a full disk. A new table needs new pages. */
  private static void onPostgres(Statement statement) throws SQLException {
    try {
      statement.execute(
          "create temporary table write_probe on commit drop as select generate_series(1, 2000)");
    } catch (SQLException e) {
      // A user that may not make temporary tables hears so only from a database that takes writes.
      if (!NOT_ALLOWED.equals(e.getSQLState())) {
        throw e;
      }
    }
  }

  /** A small commit may fit into a gap in H2's file, so the disk is asked too. */
  private static void onH2(Statement statement) throws SQLException {
    try (var row = statement.executeQuery("select database_path()")) {
      row.next();
      File file = new File(row.getString(1) + ".mv.db");
      if (file.exists() && file.getUsableSpace() < H2_SPARE_BYTES) {
        throw new SQLException("The disk of H2's file is full", DISK_FULL);
      }
    }
    statement.execute("update installation set has_live_tenant = has_live_tenant");
  }
}
