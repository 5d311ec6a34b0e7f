package io.tillhouse.it.launcher;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.it.harness.Deployed;
import io.tillhouse.it.harness.DeployedServer;
import io.tillhouse.it.harness.RunsAlone;
import io.tillhouse.it.harness.TestRun;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Deployed
@AlsoOnH2
class SmokeIT {
  private final DeployedServer server = DeployedServer.get();

  @Test
  void theServerIsHealthy() {
    eventually(
        () -> assertThat(Http.get(server.url() + "/api/v1/health").statusCode()).isEqualTo(200));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/nowhere", "/api/v1/health", "/api/v1/nowhere"})
  void noAnswerNamesTheServerSoftware(String path) throws Exception {
    var answer = Http.get(server.url() + path);

    assertThat(answer.headers().map()).doesNotContainKeys("server", "x-powered-by");
    assertThat(answer.body()).doesNotContain("WildFly", "undertow", "RESTEASY");
  }

  @Test
  void theDatabaseIsTheOneThatTheRunNames() {
    var version = TestRun.onPostgres() ? "select version()" : "select h2version()";

    assertThat(server.sql(version)).hasSize(1);
  }

  @Test
  @RunsAlone
  void valuesKeepTheirTypesThroughTheProbe() {
    var noon = Instant.parse("2030-01-01T12:00:00Z");

    var rows =
        server.sql(
            "select cast(? as bigint) as amount, cast(? as timestamp with time zone) as due",
            500L,
            noon);

    assertThat(rows).containsExactly(Map.of("amount", 500L, "due", noon));
    await().until(() -> server.connectionsInUse() == 0);
  }

  @Test
  void theLogHoldsNoKey() {
    assertThat(server.log()).contains("tillhouse.ear").doesNotContain(server.operatorKey());
  }
}
