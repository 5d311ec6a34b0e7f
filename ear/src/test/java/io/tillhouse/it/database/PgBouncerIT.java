package io.tillhouse.it.database;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyOnPostgres;
import io.tillhouse.it.harness.PgBouncer;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.IOException;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A server behind PgBouncer in transaction mode, with no setting for it on either side. */
@Standalone
@OnlyOnPostgres
class PgBouncerIT {
  @Test
  void itMigratesSellsAndBacksUp() throws IOException, SQLException {
    try (var server = LaunchedServer.serve();
        var pooler = new PgBouncer(server.jdbcUrl());
        var receiver = new Receiver()) {
      server.with("TILLHOUSE_DB_URL", pooler.url()).start();
      SquareMerchant square = App.newMerchant(server, "USD");
      App app = App.sellingThrough(server, square);
      app.listenAt(receiver);
      app.charge(100, square.cardToken()).expect(201);

      for (int round = 0; round < 5; round++) {
        atOnce(8, i -> app.charge(100, square.cardToken()).expect(201));
      }
      server.succeed("backup", "running.jsonl.gz");

      assertThat(square.capturedAmounts()).hasSize(41);
      receiver.awaitCount(41);
      eventually(() -> new Client(server, null).get("/health").expect(200));
      assertThat(server.log()).doesNotContain("prepared statement", " ERROR ");
      assertThat(atOnce(8, i -> settingsSeenBy(pooler)))
          .as("what other clients of the pooler get")
          .containsOnly(List.of("read committed", "0", "0"));

      server.kill9();
      server.succeed("backup", "stopped.jsonl.gz");
      try (var copy = LaunchedServer.serve();
          var itsPooler = new PgBouncer(copy.jdbcUrl())) {
        server.with("TILLHOUSE_DB_URL", itsPooler.url()).succeed("restore", "running.jsonl.gz");
        assertThat(firstOf(copy.jdbcUrl(), "select count(*) from payment")).isEqualTo("41");
      }
    }
  }

  private static List<String> settingsSeenBy(PgBouncer pooler) {
    String settings =
        """
        select concat_ws(',', current_setting('transaction_isolation'), current_setting('lock_timeout'),
          current_setting('idle_in_transaction_session_timeout')) from pg_sleep(0.2)""";
    try {
      return List.of(firstOf(pooler.url(), settings).split(","));
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String firstOf(String url, String query) throws SQLException {
    try (var connection = DriverManager.getConnection(url, "postgres", "");
        var rows = connection.createStatement().executeQuery(query)) {
      rows.next();
      return rows.getString(1);
    }
  }
}
