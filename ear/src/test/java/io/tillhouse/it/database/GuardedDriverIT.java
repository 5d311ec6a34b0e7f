package io.tillhouse.it.database;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.it.app.Timing.meanwhile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.it.harness.OnlyOnPostgres;
import io.tillhouse.it.harness.OwnPostgres;
import io.tillhouse.it.harness.PgBouncer;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.postgresql.GuardedDriver;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The driver's limits, on a real PostgreSQL and with no server. */
@Standalone
@OnlyOnPostgres
class GuardedDriverIT {
  @AutoClose private static final OwnPostgres DATABASE = new OwnPostgres().start();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anIdleTransactionLosesItsLocksUnlessItIsLongWork(boolean pooled)
      throws SQLException, IOException {
    try (var pooler = pooled ? new PgBouncer(DATABASE.url()) : null;
        var backup = connect(pooled ? pooler.url() : DATABASE.url());
        var frozen = connect(pooled ? pooler.url() : DATABASE.url())) {
      backup.setClientInfo("tillhouse.long-work", "true");
      String kept = lockANewRow(backup);
      String lost = lockANewRow(frozen);
      assertThat(isFree(lost)).isFalse();

      eventually(() -> assertThat(isFree(lost)).isTrue());

      assertThatThrownBy(frozen::commit)
          .isInstanceOfSatisfying(
              SQLException.class, e -> assertThat(e.getSQLState()).startsWith("08"));
      assertThat(isFree(kept)).isFalse();
      backup.commit();
    }
  }

  @Test
  void aSilentHostIsCutOffButALongStatementIsNot() throws SQLException {
    try (var silent = new OwnPostgres().start();
        var toSilent = connect(silent.url() + "?connectTimeout=1");
        var toBusy = connect(DATABASE.url())) {
      var longStatement = meanwhile(() -> stateAfter(toBusy, "select pg_sleep(9)"));
      silent.freeze();
      try {
        assertThat(meanwhile(() -> stateAfter(toSilent, "select 1")))
            .succeedsWithin(Duration.ofSeconds(15))
            .isEqualTo("08006");
      } finally {
        silent.thaw();
      }
      eventually(() -> connectsTo(silent));
      assertThat(longStatement.join()).isEmpty();
    }
  }

  private static void connectsTo(OwnPostgres database) {
    try (var connection = connect(database.url() + "?connectTimeout=1")) {
      assertThat(stateAfter(connection, "select 1")).isEmpty();
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }

  private static String lockANewRow(Connection connection) throws SQLException {
    String table = "t" + UUID.randomUUID().toString().substring(0, 8);
    assertThat(stateAfter(connection, "create table " + table + " as select 1 as id")).isEmpty();
    connection.setAutoCommit(false);
    assertThat(stateAfter(connection, "update " + table + " set id = 2")).isEmpty();
    return table;
  }

  private static boolean isFree(String table) {
    return !DATABASE.column("select id from " + table + " for update skip locked").isEmpty();
  }

  /** The SQL state of the statement's failure, or nothing. */
  private static String stateAfter(Connection connection, String sql) {
    try (var statement = connection.createStatement()) {
      statement.execute(sql);
      return "";
    } catch (SQLException e) {
      return e.getSQLState();
    }
  }

  private static Connection connect(String url) throws SQLException {
    Properties info = new Properties();
    info.setProperty("user", "postgres");
    info.setProperty("tillhouseIdleSeconds", "3");
    return new GuardedDriver().connect(url, info);
  }
}
