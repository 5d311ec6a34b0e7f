package io.tillhouse.it.operations;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.it.app.Timing.meanwhile;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.harness.OnlyInFullRun;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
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
        update payment set due_at = created_at,
          leased_until = (select max(created_at) from payment) + interval '1 minute'
        where %s"""
            .formatted(mine));
    run(holder, "select 1 from payment where %s and id <> '%s' for update".formatted(mine, last));
    String untried = "from payment where %s and due_at = created_at".formatted(mine);

    app.advanceClock("PT1M");

    eventually(() -> assertThat(count(untried)).isEqualTo(9));

    holder.rollback();
    eventually(() -> assertThat(count(untried)).isZero());
  }

  @Test
  void requestsForALockedRowGet503AndLeaveThePoolToOthers() throws SQLException {
    String held = app.hold(500, CARD).expect(201).id();
    app.charge(100, CARD).expect(201);
    run(holder, "select 1 from payment where id = '%s' for update".formatted(held));

    var cancels = meanwhile(() -> atOnce(60, i -> app.post("/payments/" + held + "/cancel")));
    String waiting = "from pg_stat_activity where wait_event_type = 'Lock'";
    eventually(() -> assertThat(count(waiting)).isPositive());
    assertThat(meanwhile(() -> app.charge(100, CARD).expect(201)))
        .succeedsWithin(Duration.ofSeconds(4));
    anyone.get("/health").expect(200);

    assertThat(cancels).succeedsWithin(Duration.ofSeconds(12));
    cancels.join().forEach(answer -> answer.expectProblem(503, "database_unavailable"));
    holder.rollback();
    app.post("/payments/" + held + "/cancel").expect(200);
    assertThat(square.payments("CANCELED")).hasSize(1);
  }

  @Test
  void aDeliveryThatIsLockedInFlightHoldsUpNoOtherAndIsSentOnce() throws SQLException {
    app.listenAt(receiver);
    String mine = "from delivery where tenant_id = '%s'".formatted(app.tenantId());
    var answer = new CompletableFuture<Void>();
    receiver.behave(
        exchange -> {
          answer.join();
          Receiver.ACCEPT.handle(exchange);
        });
    app.charge(100, CARD).expect(201);
    receiver.awaitCount(1);
    run(holder, "select 1 " + mine + " for update");
    answer.complete(null);

    app.charge(200, CARD).expect(201);
    eventually(() -> assertThat(count(mine + " and status = 'DELIVERED'")).isEqualTo(1));

    holder.rollback();
    eventually(() -> assertThat(count(mine + " and status = 'DELIVERED'")).isEqualTo(2));
    assertThat(receiver.all()).hasSize(2);
  }

  @Test
  void theMergersGoOnAroundLockedTotals() throws SQLException {
    app.charge(100, CARD).expect(201);
    String takings = "from taking where tenant_id = '%s'".formatted(app.tenantId());
    String subtotals = "from subtotal where tenant_id = '%s'".formatted(app.tenantId());
    eventually(() -> assertThat(count(takings + " and merged")).isEqualTo(1));
    run(holder, "select 1 " + takings + " for update");
    run(holder, "select 1 " + subtotals + " for update");
    long locked = count(subtotals);

    atOnce(3, i -> app.charge(100, CARD).expect(201));

    eventually(() -> assertThat(count(takings + " and not merged")).isZero());
    eventually(() -> assertThat(count(subtotals)).isEqualTo(2 * locked));
  }

  @Test
  @OnlyInFullRun
  void retentionLeavesOnlyWhatIsLocked() throws SQLException {
    app.listenAt(receiver);
    atOnce(3, i -> app.charge(100, CARD).expect(201));
    String mine = " where tenant_id = '%s'".formatted(app.tenantId());
    eventually(
        () -> assertThat(count("from delivery" + mine + " and status = 'DELIVERED'")).isEqualTo(3));
    String myKeys = " where about_id in (select id from payment" + mine + ")";
    String older = " set created_at = created_at - interval '100 days'";
    run(other, "update event" + older + mine);
    run(other, "update delivery" + older + mine);
    run(other, "update used_key" + older + myKeys);
    run(holder, "select 1 from delivery" + mine + " limit 1 for update");
    run(holder, "select 1 from used_key" + myKeys + " limit 1 for update");

    startRetention();

    eventually(() -> assertThat(count("from event" + mine)).isEqualTo(1));
    assertThat(count("from used_key" + myKeys)).isEqualTo(1);
  }

  @Test
  void retentionComesBackForARowOnceItIsFree() throws SQLException {
    atOnce(2, i -> app.charge(100, CARD).expect(201));
    assertThat(app.events()).hasSize(2);
    String mine = " where tenant_id = '%s'".formatted(app.tenantId());
    run(other, "update event set created_at = created_at - interval '100 days'" + mine);
    run(holder, "select 1 from event" + mine + " limit 1 for update");
    startRetention();
    eventually(() -> assertThat(count("from event" + mine)).isEqualTo(1));

    holder.rollback();

    eventually(() -> assertThat(count("from event" + mine)).isZero());
  }

  /** Keeps the earlier tests' accounts from being reconciled, which would slow the next test. */
  private void startRetention() throws SQLException {
    run(other, "update provider_account set due_at = null, owed_since = null");
    app.advanceClock("PT1H");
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

  @Test
  @OnlyInFullRun
  void eventsCanBeReadWhileTheirTenantIsLocked() throws SQLException {
    run(holder, "select 1 from tenant where id = '%s' for no key update".formatted(app.tenantId()));
    app.charge(100, CARD).expect(201);

    assertThat(app.get("/webhooks/events").expect(200).json().path("data")).hasSize(1);
    assertThat(app.get("/webhooks/events?after=").text("warnings/0"))
        .contains("not in the log yet");

    holder.rollback();
    assertThat(app.list("/webhooks/events?after=")).hasSize(1);
  }
}
