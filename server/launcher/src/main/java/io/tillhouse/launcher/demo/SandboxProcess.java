package io.tillhouse.launcher.demo;

import static io.tillhouse.launcher.node.Polling.within;

import io.tillhouse.launcher.node.CommandFailure;
import io.tillhouse.launcher.node.DataFolder;
import io.tillhouse.launcher.node.Home;
import io.tillhouse.launcher.node.JsonApi;
import io.tillhouse.launcher.node.Node;
import io.tillhouse.launcher.node.Ports;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;

/**
 * Runs the sandbox, which stands in for Square and Paystack, as a child process that ends when this
 * process does.
 */
public final class SandboxProcess {
  private static final int MAX_PORT = 65_535;

  private final DataFolder data;
  private final int port;
  private final int smtpPort = Ports.anyFree();

  private SandboxProcess(DataFolder data, int port) {
    this.data = data;
    this.port = port;
  }

  /** The port is chosen once, because stored payment links and the demo's endpoint contain it. */
  public static SandboxProcess forNode(Node node) {
    int next = node.address().getPort() + 1;
    var port =
        node.data()
            .remember(
                "demo/sandbox.port",
                () -> String.valueOf(next <= MAX_PORT && isFree(next) ? next : Ports.anyFree()));
    return new SandboxProcess(node.data(), Integer.parseInt(port));
  }

  public URI url() {
    return URI.create("http://127.0.0.1:" + port);
  }

  public URI smtpUrl() {
    return URI.create("smtp://127.0.0.1:" + smtpPort);
  }

  public void start(Home home) throws IOException, InterruptedException {
    // If a server was just killed, its sandbox needs a moment to notice and free the port.
    if (!within(Duration.ofSeconds(10), () -> isFree(port))) {
      throw new CommandFailure(
          "The demo's sandbox needs port %d: free it, or set TILLHOUSE_DATA to a new folder."
              .formatted(port));
    }
    var log = data.resolve("log/sandbox.log");
    var process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-jar",
                home.sandboxJar().toString(),
                "--port",
                String.valueOf(port),
                "--smtp-port",
                String.valueOf(smtpPort),
                "--data",
                data.resolve("sandbox").toString(),
                "--exit-with-parent")
            .redirectErrorStream(true)
            .redirectOutput(Redirect.appendTo(log.toFile()))
            .start();
    if (!within(Duration.ofMinutes(1), () -> !process.isAlive() || isHealthy())
        || !process.isAlive()) {
      throw new CommandFailure("The sandbox did not start: see " + log);
    }
  }

  private boolean isHealthy() {
    try {
      new JsonApi(url()).get("/health");
      return true;
    } catch (CommandFailure notYet) {
      return false;
    }
  }

  private static boolean isFree(int port) {
    return Ports.bindError(new InetSocketAddress(InetAddress.getLoopbackAddress(), port)).isEmpty();
  }
}
