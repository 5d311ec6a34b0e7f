package io.tillhouse.it.database;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.it.app.Timing.meanwhile;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.OnlyOnPostgres;
import io.tillhouse.it.harness.OwnPostgres;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The primary freezes, and the standby that the URL also names is promoted. */
@Standalone
@OnlyOnPostgres
@OnlyInFullRun
class FailoverIT {
  private static final int MORE_THAN_THE_REQUEST_THREADS = 150;

  @Test
  void theNodeServesFromTheStandbyWithinThirtySecondsAndStaysThere() throws IOException {
    try (var primary = new OwnPostgres().start();
        var standby = primary.startStandby();
        var server = LaunchedServer.serve()) {
      String url =
          "jdbc:postgresql://%s,%s/postgres".formatted(primary.address(), standby.address());
      server.with("TILLHOUSE_DB_URL", url).start();
      SquareMerchant square = App.newMerchant(server, "USD");
      App app = App.sellingThrough(server, square);
      String before = app.charge(100, square.cardToken()).expect(201).id();
      assertThat(Client.operatorOf(server).get("/metrics").body()).contains("database_up 1");
      String completed = "select id from payment where status = 'COMPLETED'";
      eventually(() -> assertThat(standby.column(completed)).containsExactly(before));

      primary.freeze();
      try {
        Instant frozen = Instant.now();
        List<CompletableFuture<Answer>> caught =
            IntStream.range(0, MORE_THAN_THE_REQUEST_THREADS)
                .mapToObj(i -> meanwhile(() -> app.get("/payments")))
                .toList();
        assertHealthFailsPromptly(server);
        standby.column("select pg_promote()");

        eventually(() -> new Client(server, null).get("/health").expect(200));
        eventually(() -> app.get("/payments/" + before).expect(200));
        app.charge(200, square.cardToken()).expect(201);
        Duration down = Duration.between(frozen, Instant.now());
        System.out.println("Serving again after " + down.toMillis() + " ms");
        assertThat(down).isLessThan(Duration.ofSeconds(30));
        assertThat(caught).allSatisfy(each -> assertThat(each.join().status()).isIn(200, 503));
      } finally {
        primary.thaw();
      }

      // The old primary takes writes again. New connections must not go back to it.
      standby.column(
          "select pg_terminate_backend(pid, 5000) from pg_stat_activity where application_name like 'Tillhouse%'");
      eventually(() -> new Client(server, null).get("/health").expect(200));
      eventually(() -> assertThat(app.list("/payments")).hasSize(2));
      assertThat(primary.column(completed)).containsExactly(before);
      assertThat(square.capturedAmounts()).hasSize(2);
    }
  }

  private static void assertHealthFailsPromptly(LaunchedServer server) {
    Client operator = Client.operatorOf(server);
    eventually(() -> promptly(() -> operator.get("/health")).expect(503));
    promptly(() -> operator.get("/health/ready")).expectProblem(503, "database_unavailable");
    promptly(() -> operator.get("/health/live")).expect(200);
    assertThat(promptly(() -> operator.get("/metrics")).body()).contains("database_up 0");
  }

  private static Answer promptly(Supplier<Answer> request) {
    Instant start = Instant.now();
    Answer answer = request.get();
    if (Duration.between(start, Instant.now()).toMillis() > 2000) {
      throw new IllegalStateException("The answer took over two seconds: " + answer.body());
    }
    return answer;
  }
}
