package io.tillhouse.it.harness;

import static io.tillhouse.it.harness.TestRun.unchecked;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * One run of {@code ./tillhouse} or another program. It is killed at the latest when the tests end.
 */
public record Launch(Process process, Path outputFile) implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofMinutes(3);

  /**
   * These servers run for only seconds, which is too short for the optimising compiler to pay off.
   */
  static final String TUNING =
      "-XX:TieredStopAtLevel=1 "
          + String.join(
              " ", TestRun.jvmOptionsIn(TestRun.RESOURCES.resolve("jvm.options")).toList());

  static Launch of(List<String> arguments, Path folder, Map<String, String> settings) {
    return of(TestRun.HOME.root().resolve("tillhouse"), arguments, folder, settings);
  }

  public static Launch of(
      Path program, List<String> arguments, Path folder, Map<String, String> settings) {
    var output = unchecked(() -> Files.createTempFile(folder, "output-", ".txt"));
    var builder = new ProcessBuilder(program.toString());
    builder.command().addAll(arguments);
    builder.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(output.toFile());

    var environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches("(TILLHOUSE|SQUARE)_.*"));
    environment.put("TILLHOUSE_SKIP_BUILD", "true");
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("JAVA_OPTS", TUNING + " " + ClassArchive.jvmOption());
    environment.putAll(settings);

    var process = unchecked(builder::start);
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    return new Launch(process, output);
  }

  /** Returns once the program has printed this. */
  public Launch awaitOutput(String text) {
    await().atMost(PATIENCE).until(() -> output().contains(text) || !process.isAlive());
    assertThat(output()).contains(text);
    return this;
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }

  public String output() {
    return TestRun.read(outputFile);
  }

  public int awaitExit() {
    if (!unchecked(() -> process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))) {
      process.destroyForcibly();
      throw new AssertionError("The program did not end. It printed:\n" + output());
    }
    return process.exitValue();
  }
}
