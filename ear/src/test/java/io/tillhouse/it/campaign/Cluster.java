package io.tillhouse.it.campaign;

import static io.tillhouse.it.app.Timing.atOnce;

import io.tillhouse.it.app.Client;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OwnPostgres;
import io.tillhouse.it.harness.Server;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/** Two nodes on one PostgreSQL, behind a balancer. */
final class Cluster implements Server, AutoCloseable {
  final OwnPostgres database = new OwnPostgres().start();
  final List<LaunchedServer> nodes;
  final Balancer balancer;

  Cluster() throws IOException {
    LaunchedServer first =
        LaunchedServer.serve()
            .with("TILLHOUSE_DB_URL", database.url())
            .with("TILLHOUSE_DB_USER", "postgres")
            .with("TILLHOUSE_PROVIDER_TIMEOUT", "PT2S")
            .with("TILLHOUSE_RECOVER_AFTER", "PT2S")
            .with("TILLHOUSE_RECONCILE_EVERY", "PT1M");
    nodes = List.of(first, first.secondNode());
    balancer = new Balancer(nodes.stream().map(Server::url).toList());
    nodes.forEach(node -> node.with("TILLHOUSE_PUBLIC_URL", balancer.url()));
  }

  void startTogether() {
    atOnce(nodes.size(), i -> nodes.get(i).start());
  }

  /** Returns once every node knows the new time. */
  void advanceClock(Duration by) {
    Duration step = by;
    for (Server node : nodes) {
      Client.operatorOf(node).post("/test-clock", "{'advance':'%s'}", step).expect(200);
      step = Duration.ZERO;
    }
  }

  /** The ids of the rows that have pending work, and of the deliveries that are still pending. */
  List<String> unfinished() {
    String pendingWork =
        database
            .column(
                "select table_name from information_schema.columns where column_name = 'owed_since'")
            .stream()
            .map(table -> "select id from " + table + " where owed_since is not null union all ")
            .collect(Collectors.joining());
    return database.column(
        pendingWork + "select id from delivery where status = 'PENDING' limit 20");
  }

  @Override
  public URI url() {
    return balancer.url();
  }

  @Override
  public String operatorKey() {
    return nodes.get(0).operatorKey();
  }

  @Override
  public URI sandboxUrl() {
    return nodes.get(0).sandboxUrl();
  }

  @Override
  public String log() {
    return nodes.stream().map(Server::log).collect(Collectors.joining());
  }

  @Override
  public void close() {
    balancer.close();
    nodes.forEach(LaunchedServer::close);
    database.close();
  }
}
