package io.tillhouse.it.operations;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Another session holds row locks, and does not let go. */
class LockedRowsIT extends OperationsStory {
  @AutoClose private Connection holder;
  @AutoClose private Connection other;

  @BeforeEach
  void connectTwice() throws SQLException {
    holder = connect(SERVER.jdbcUrl());
    holder.setAutoCommit(false);
    other = connect(SERVER.jdbcUrl());
    square.loseWebhooks();
  }

  @Test
  void recoveryPassesOverMoreLockedRowsThanItReadsAtOnce() throws SQLException {
    List<String> holds =
        IntStream.range(0, 10).mapToObj(i -> app.hold(500, CARD).expect(201).id()).toList();
    String last = holds.get(9);
    String mine = "tenant_id = '%s'".formatted(app.tenantId());
    // Until the lease ends nobody takes them, which leaves time to lock them.
    run(
        other,
        """
        update payment set due_at = created_at, leased_until = now() + interval '1 second'
        where %s"""
            .formatted(mine));
    run(holder, "select 1 from payment where %s and id <> '%s' for update".formatted(mine, last));
    String untried = "from payment where %s and due_at = created_at".formatted(mine);

    eventually(() -> assertThat(count(untried)).isEqualTo(9));

    holder.rollback();
    eventually(() -> assertThat(count(untried)).isZero());
  }

  private long count(String from) throws SQLException {
    try (Statement sql = other.createStatement();
        var rows = sql.executeQuery("select count(*) " + from)) {
      rows.next();
      return rows.getLong(1);
    }
  }

  private static void run(Connection connection, String statement) throws SQLException {
    try (Statement sql = connection.createStatement()) {
      sql.execute(statement);
    }
  }
}
