package io.tillhouse.catalog.imports;

import io.tillhouse.database.Dialect;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import javax.sql.DataSource;

/**
 * Has PostgreSQL look at the tables that an import is filling. Until autovacuum comes round, it
 * takes them for small, and reads all of a tenant's rows to find the few that a batch names.
 */
@ApplicationScoped
class TableStatistics {
  private static final Logger LOG = System.getLogger(TableStatistics.class.getName());
  private static final List<Integer> AFTER_ROWS = List.of(2_000, 8_000, 32_000, 128_000);

  @Resource(lookup = "java:jboss/datasources/Tillhouse")
  DataSource database;

  /** Call it between batches, with the number of rows done before and after the last one. */
  void refreshIfOutgrown(int before, int after) {
    if (AFTER_ROWS.stream().noneMatch(rows -> before < rows && rows <= after)) {
      return;
    }
    try {
      if (Dialect.of(database) == Dialect.POSTGRESQL) {
        try (Connection connection = database.getConnection();
            Statement statement = connection.createStatement()) {
          statement.execute("analyze (skip_locked) customer, product, purchase, import_key");
        }
      }
    } catch (SQLException e) {
      LOG.log(Level.INFO, "An import goes on without fresh statistics: {0}", e.getMessage());
    }
  }
}
