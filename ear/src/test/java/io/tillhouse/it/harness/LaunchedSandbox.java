package io.tillhouse.it.harness;

import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * A sandbox in a process of its own, for a test that needs the providers' clock at another date.
 */
public record LaunchedSandbox(URI url, Launch launch) implements AutoCloseable {
  public static LaunchedSandbox start(Path data, Instant now) {
    int port = TestRun.freePort();
    List<String> arguments =
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Dsandbox.now=" + now,
            "-jar",
            TestRun.HOME.sandboxJar().toString(),
            "--port",
            String.valueOf(port),
            "--data",
            data.toString());
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Launch launch = Launch.of(java, arguments, TestRun.newFolder("sandbox"), Map.of());
    return new LaunchedSandbox(
        URI.create("http://127.0.0.1:" + port), launch.awaitOutput("listening"));
  }

  @Override
  public void close() {
    launch.close();
  }
}
