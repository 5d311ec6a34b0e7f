package io.tillhouse.it.operations;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.it.app.Timing.meanwhile;
import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;

/** How a node answers while its database is down. */
class DatabaseOutageIT extends OperationsStory {
  @Test
  void withoutItsDatabaseANodeIsLiveButNotReady() throws SQLException {
    String url = SERVER.jdbcUrl();
    String name = url.substring(url.lastIndexOf('/') + 1);
    try (Connection cluster = connect(url.replace(name, "postgres"));
        Statement sql = cluster.createStatement()) {
      sql.execute("alter database " + name + " allow_connections false");
      try {
        sql.execute(
            "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '%s'"
                .formatted(name));

        anyone.get("/health/ready").expectProblem(503, "database_unavailable");
        anyone.get("/health/live").expect(200);
        assertThat(Scrape.of(SERVER).samples())
            .containsEntry("tillhouse_database_up", 0.0)
            .doesNotContainKey("tillhouse_unfinished{kind=\"payment\"}");
      } finally {
        sql.execute("alter database " + name + " allow_connections true");
      }
    }
    eventually(() -> anyone.get("/health/ready").expect(200));
  }

  @Test
  void aConnectionThatBreaksUnderAReadIsAnOutageAndNotAMissingRow() throws SQLException {
    square.loseWebhooks();
    String held = app.hold(500, CARD).expect(201).id();
    String cut =
        "select pg_terminate_backend(pid) from pg_locks where pg_backend_pid() = any(pg_blocking_pids(pid))";
    try (Connection database = connect(SERVER.jdbcUrl());
        Statement sql = database.createStatement()) {
      database.setAutoCommit(false);
      sql.execute("select 1 from payment where id = '%s' for update".formatted(held));

      var cancel = meanwhile(() -> app.post("/payments/" + held + "/cancel"));
      eventually(() -> assertThat(sql.executeQuery(cut).next()).isTrue());

      cancel.join().expectProblem(503, "database_unavailable");
    }
    eventually(() -> app.post("/payments/" + held + "/cancel").expect(200));
    assertThat(square.payments("CANCELED")).hasSize(1);
  }
}
