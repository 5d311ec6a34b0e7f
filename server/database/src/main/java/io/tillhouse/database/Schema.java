package io.tillhouse.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The migrations. Each EJB module brings its own, and they share one history. */
public final class Schema {
  static final String HISTORY = "flyway_schema_history";

  private final DataSource database;
  private final ClassLoader migrations;

  public Schema(DataSource database, ClassLoader migrations) {
    this.database = database;
    this.migrations = migrations;
  }

  public void migrate() {
    flyway().load().migrate();
  }

  void migrateTo(String version) {
    flyway().target(version).load().migrate();
  }

  boolean knows(String version) {
    return Arrays.stream(flyway().load().info().all())
        .anyMatch(migration -> version.equals(String.valueOf(migration.getVersion())));
  }

  /** Returns the version of the last migration that was applied to the database. */
  static String versionOf(Connection connection) throws SQLException {
    String latest =
        """
        select "version" from "%s" where "success" and "version" is not null
        order by "installed_rank" desc""";
    try (var statement = connection.createStatement();
        var rows = statement.executeQuery(latest.formatted(HISTORY))) {
      if (!rows.next()) {
        throw new UnusableDataException("The database has never been migrated.");
      }
      return rows.getString(1);
    }
  }

  /** Refuses a database that no server has ever opened. */
  public static void requireIn(Connection connection) throws SQLException {
    if (!Table.namesIn(connection).contains(HISTORY)) {
      throw new UnusableDataException("The database has none of Tillhouse's tables.");
    }
  }

  private FluentConfiguration flyway() {
    try {
      return Flyway.configure(migrations)
          .dataSource(LongWork.in(database))
          .locations("db/migration", Dialect.of(database).migrations())
          .failOnMissingLocations(true);
    } catch (SQLException e) {
      throw new FlywayException("The database cannot be reached", e);
    }
  }
}
