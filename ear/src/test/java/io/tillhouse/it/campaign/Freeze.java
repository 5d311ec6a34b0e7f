package io.tillhouse.it.campaign;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.it.app.Timing.meanwhile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.tillhouse.it.app.Client;
import io.tillhouse.it.harness.LaunchedServer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Freezes a node while it holds row locks, and wakes it once its leases have all run out. */
final class Freeze {
  /** Longer than a delivery's lease, and than the wait before a refund is sent again. */
  private static final Duration LENGTH = Duration.ofSeconds(15);

  /** The cluster's lease is 4 s. The rest allows for a machine that the campaign keeps busy. */
  private static final Duration LOCKS_END_WITHIN = Duration.ofSeconds(8);

  private static final String WRITING =
      """
      select backend_xid from pg_stat_activity
      where backend_xid is not null and state = 'idle in transaction'""";

  private Freeze() {}

  static CompletableFuture<?> aNode(Cluster cluster, LaunchedServer victim) {
    List<String> held =
        await()
            .atMost(Duration.ofMinutes(1))
            .pollInSameThread()
            .pollInterval(Duration.ofMillis(50))
            .until(() -> freezeIfHoldingLocks(cluster, victim), found -> !found.isEmpty());
    Instant end = Instant.now().plus(LENGTH);
    cluster.balancer.leaveOut(victim.url());
    return meanwhile(
        () -> {
          try {
            await()
                .atMost(LOCKS_END_WITHIN)
                .untilAsserted(
                    () ->
                        assertThat(cluster.database.column(WRITING))
                            .doesNotContainAnyElementsOf(held));
            cluster.nodes.stream()
                .filter(node -> !node.equals(victim))
                .forEach(
                    node -> eventually(() -> new Client(node, null).get("/health").expect(200)));
            await().atMost(LENGTH.multipliedBy(2)).until(() -> Instant.now().isAfter(end));
          } finally {
            victim.thaw();
            cluster.balancer.takeBack(victim.url());
          }
          return held;
        });
  }

  /** Returns the transactions that the frozen node left open. With none, the node runs on. */
  private static List<String> freezeIfHoldingLocks(Cluster cluster, LaunchedServer victim) {
    victim.freeze();
    List<String> held = List.of();
    try {
      // The view is read after the pause, by when the other node has moved on.
      cluster.database.column("select pg_sleep(0.3)");
      held = cluster.database.column(WRITING + " and state_change < now() - interval '0.3 s'");
      return held;
    } finally {
      if (held.isEmpty()) {
        victim.thaw();
      }
    }
  }
}
