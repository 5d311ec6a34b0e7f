package io.tillhouse.it.launcher;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.LaunchedServer.Outcome;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.OnlyOnH2;
import io.tillhouse.it.harness.OnlyOnPostgres;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.it.harness.TestRun;
import io.tillhouse.launcher.node.Keys;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Standalone
class LauncherIT {
  @AutoClose private final LaunchedServer server = LaunchedServer.serve();

  @Test
  @OnlyOnH2
  void helpListsTheCommands() {
    var help = server.run("--help");

    assertThat(help.exitCode()).isZero();
    assertThat(help.output()).contains("dev", "serve");
  }

  @ParameterizedTest
  @OnlyOnH2
  @CsvSource({
    "TILLHOUSE_PORT, eighty",
    "TILLHOUSE_DB_URL, postgres://127.0.0.1/tillhouse",
    "TILLHOUSE_OPERATOR_KEY, hunter2",
    "TILLHOUSE_RECOVER_AFTER, 30s"
  })
  void aBadSettingIsNamed(String name, String value) {
    var outcome = server.with(name, value).run("serve");

    assertOneLine(outcome, name);
    assertThat(outcome.output()).doesNotContain(value);
  }

  @Test
  @OnlyOnH2
  void aTakenPortIsNamed() throws Exception {
    try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      server.with("TILLHOUSE_PORT", taken.getLocalPort());

      assertOneLine(server.run("serve"), "port " + taken.getLocalPort());
    }
  }

  /** This is all one test, because every server start takes many seconds. */
  @Test
  @OnlyOnH2
  @OnlyInFullRun
  void aServerFromItsFirstStartToItsLast() throws Exception {
    Files.writeString(
        server.folder().resolve(".env"),
        "\uFEFFTILLHOUSE_PUBLIC_URL=\"http://localhost:1/\"\r\nTILLHOUSE_PORT='overruled'\r\n");
    server.without("TILLHOUSE_MASTER_KEY").without("TILLHOUSE_OPERATOR_KEY").start();

    assertThat(server.output()).contains("ready at http://localhost:1,");
    assertKeyIsPrivate("master.key");
    assertKeyIsPrivate("operator.key");
    assertOneLine(server.run("serve"), "Another server is using");

    assertSigtermDoesNotWaitForABody();

    server.with("TILLHOUSE_MASTER_KEY", Keys.base64(32));
    assertOneLine(server.run("serve"), "TILLHOUSE_MASTER_KEY");
  }

  @Test
  @OnlyOnPostgres
  void postgresNeedsAMasterKey() {
    assertOneLine(server.without("TILLHOUSE_MASTER_KEY").run("serve"), "TILLHOUSE_MASTER_KEY");
  }

  @Test
  @OnlyOnPostgres
  @OnlyInFullRun
  void anUnreachablePostgresIsNamed() {
    var nobody = "127.0.0.1:" + TestRun.freePort();
    server.with("TILLHOUSE_DB_URL", "jdbc:postgresql://" + nobody + "/tillhouse");

    assertOneLine(server.run("serve"), "TILLHOUSE_DB_URL", nobody);
  }

  private void assertKeyIsPrivate(String name) throws Exception {
    var file = server.folder().resolve("data").resolve(name);

    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(server.log() + server.output()).doesNotContain(Files.readString(file).strip());
  }

  /**
   * The server says "100 Continue" when it starts on the body, which we hold back. {@code
   * ShutdownIT} shows that a request that has arrived is finished.
   */
  private void assertSigtermDoesNotWaitForABody() throws Exception {
    var body = "{\"name\": \"Last in\", \"mode\": \"test\"}";
    var head =
        """
        POST /api/v1/tenants HTTP/1.1\r
        Host: localhost\r
        Authorization: Bearer %s\r
        Content-Type: application/json\r
        Content-Length: %d\r
        Expect: 100-continue\r
        Connection: close\r
        \r
        """
            .formatted(server.operatorKey(), body.length());
    try (var socket = new Socket(server.url().getHost(), server.url().getPort())) {
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write(head.getBytes(US_ASCII));
      assertThat(socket.getInputStream().readNBytes(12)).asString(US_ASCII).endsWith("100");

      assertThat(CompletableFuture.supplyAsync(server::stop))
          .succeedsWithin(Duration.ofSeconds(15))
          .satisfies(stopped -> assertThat(stopped.output()).doesNotContain("ERROR"));
      assertThat(socket.getInputStream().readAllBytes()).asString(US_ASCII).doesNotContain(" 201 ");
    }
  }

  private static void assertOneLine(Outcome outcome, String... words) {
    assertThat(outcome.output()).hasLineCount(1).contains(words);
    assertThat(outcome.exitCode()).isNotZero();
  }
}
