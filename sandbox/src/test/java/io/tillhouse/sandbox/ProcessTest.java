package io.tillhouse.sandbox;

import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  @TempDir Path data;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void killAll() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }

  @Test
  void anAcknowledgedSaleSurvivesAKill() throws IOException {
    SquareMerchant.create(urlOf(launch("0")), "USD", null).ringUpTillSale(700);

    killAll();

    assertThat(SquareMerchant.all(urlOf(launch("0"))).get(0).capturedAmounts())
        .containsExactly(usd(700));
  }

  @Test
  void aTakenPortIsOneLineOfError() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Process process = launch(Integer.toString(taken.getLocalPort()));

      assertThat(process.inputReader().lines())
          .singleElement()
          .asString()
          .contains("cannot listen");
      assertThat(process.waitFor()).isEqualTo(1);
    }
  }

  private Process launch(String port) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "--port",
            port,
            "--data",
            data.toString(),
            "--exit-with-parent");
    // The JVM announces this variable on a line of its own.
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.redirectErrorStream(true).start();
    started.add(process);
    return process;
  }

  private static URI urlOf(Process process) throws IOException {
    String greeting = process.inputReader().readLine();
    return URI.create(greeting.substring(greeting.indexOf("http://")));
  }
}
