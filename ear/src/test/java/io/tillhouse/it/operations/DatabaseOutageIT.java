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

        eventually(() -> anyone.get("/health/ready").expectProblem(503, "database_unavailable"));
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

  @Test
  void aReadOnlyDatabaseIsAnOutageUntilItTakesWritesAgain() throws SQLException {
    assertOutageBetween(
        "alter system set default_transaction_read_only = on",
        "alter system reset default_transaction_read_only");
  }

  /** The triggers fail as PostgreSQL does when a table needs a new page and finds no space. */
  @Test
  void soIsAFullDisk() throws SQLException {
    String full = "$$ begin raise 'No space left on device' using errcode = 'disk_full'; end $$";
    assertOutageBetween(
        """
        create function no_row() returns trigger language plpgsql as %1$s;
        create function no_table() returns event_trigger language plpgsql as %1$s;
        create trigger full_disk before insert on payment execute function no_row();
        create event trigger full_disk on ddl_command_start when tag in ('CREATE TABLE AS')
          execute function no_table()"""
            .formatted(full),
        "drop function no_row, no_table cascade");
  }

  private void assertOutageBetween(String damage, String repair) throws SQLException {
    try (Connection database = connect(SERVER.jdbcUrl());
        Statement sql = database.createStatement()) {
      sql.execute("set default_transaction_read_only = off");
      sql.execute(damage);
      try {
        sql.execute("select pg_reload_conf()");
        eventually(() -> anyone.get("/health").expectProblem(503, "database_unavailable"));
        app.charge(100, CARD).expectProblem(503, "database_unavailable");
        assertThat(Scrape.of(SERVER).get("tillhouse_database_up")).isZero();
      } finally {
        sql.execute(repair);
        sql.execute("select pg_reload_conf()");
      }
    }

    eventually(() -> anyone.get("/health").expect(200));
    app.charge(100, CARD).expect(201);
    assertThat(square.capturedAmounts()).hasSize(1);
  }
}
