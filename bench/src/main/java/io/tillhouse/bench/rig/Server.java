package io.tillhouse.bench.rig;

import io.tillhouse.launcher.node.CommandFailure;
import io.tillhouse.launcher.node.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A WildFly process. It inherits {@code JAVA_OPTS}, but none of the caller's Tillhouse or Square
 * settings.
 */
public final class Server implements AutoCloseable {
  private final int port = Ports.anyFree();
  private final Path folder;
  private final Process process;

  Server(List<String> command, Path folder, Map<String, String> settings) throws IOException {
    this.folder = Files.createDirectories(folder);
    var builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output().toFile());
    builder.environment().keySet().removeIf(name -> name.matches("(TILLHOUSE|SQUARE)_.*"));
    builder.environment().putAll(settings);
    builder.environment().put("TILLHOUSE_PORT", String.valueOf(port));
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  String url() {
    return "http://127.0.0.1:" + port;
  }

  void awaitAnswerAt(String path) {
    Checks.waitFor("a server to start", () -> answers(path));
  }

  /** Runs one of {@code jcmd}'s commands in the server's JVM. */
  public void jcmd(String... words) {
    var builder =
        new ProcessBuilder(jdkTool("jcmd"), String.valueOf(process.pid()))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.command().addAll(List.of(words));
    try {
      Checks.that(builder.start().onExit().join().exitValue() == 0, "jcmd failed");
    } catch (IOException e) {
      throw new CommandFailure("The benchmark needs a JDK's jcmd: " + e, e);
    }
  }

  /** How long the JIT compiler has worked. */
  public double compilerSeconds() {
    var jstat =
        new ProcessBuilder(
            jdkTool("jstat"),
            "-J-Duser.language=en",
            "-J-XX:TieredStopAtLevel=1",
            "-compiler",
            String.valueOf(process.pid()));
    try (var lines = jstat.start().inputReader().lines()) {
      return Double.parseDouble(lines.toList().get(1).strip().split("\\s+", -1)[3]);
    } catch (IOException e) {
      throw new CommandFailure("The benchmark needs a JDK's jstat: " + e, e);
    }
  }

  public long h2FileBytes() {
    return folder.resolve("data/db/tillhouse.mv.db").toFile().length();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private boolean answers(String path) {
    Checks.that(process.isAlive(), "a server did not start, see " + output());
    try {
      new Http(url()).get(path);
      return true;
    } catch (CommandFailure notYet) {
      return false;
    }
  }

  private Path output() {
    return folder.resolve("output.txt");
  }
}
