package io.tillhouse.it.database;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyOnH2;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.it.harness.TestRun;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** H2 cannot write its file. A limit on the process's file sizes stands in for the full disk. */
@Standalone
@OnlyOnH2
class FullDiskIT {
  @Test
  void theNodeAnswers503UntilThereIsSpaceAgain() throws IOException, InterruptedException {
    assumeTrue(TestRun.onPath("prlimit").isPresent(), "prlimit is not installed");
    try (var server = LaunchedServer.serve().start()) {
      Client operator = Client.operatorOf(server);
      SquareMerchant square = App.newMerchant(server, "USD");
      App app = App.sellingThrough(server, square);
      String before = app.charge(100, square.cardToken()).expect(201).id();

      limitFileSize(server, "8192");
      for (int i = 0; i < 5; i++) {
        app.charge(200, square.cardToken()).expectProblem(503, "database_unavailable");
      }
      eventually(() -> operator.get("/health").expectProblem(503, "database_unavailable"));
      assertThat(operator.get("/metrics").body()).contains("tillhouse_database_up 0");

      limitFileSize(server, "unlimited");
      eventually(() -> operator.get("/health").expect(200));
      app.charge(300, square.cardToken()).expect(201);
      assertThat(app.each("/payments", "id")).hasSize(2).contains(before);
      assertThat(square.capturedAmounts()).hasSize(2);
    }
  }

  private static void limitFileSize(LaunchedServer server, String bytes)
      throws IOException, InterruptedException {
    var prlimit = new ProcessBuilder("prlimit", "--pid=" + server.pid(), "--fsize=" + bytes + ":");
    assertThat(prlimit.start().waitFor()).isZero();
  }
}
