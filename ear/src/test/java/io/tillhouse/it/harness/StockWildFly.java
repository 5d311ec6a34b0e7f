package io.tillhouse.it.harness;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;

/** The bare EAR on an unmodified WildFly download, set up as docs/deployment.md says. */
public final class StockWildFly implements Server, AutoCloseable {
  private final Map<String, String> settings = new HashMap<>(TestRun.newInstallation());
  private final Path logs = TestRun.newFolder("stock");
  private final int port = TestRun.freePort();
  private final Launch launch;

  /**
   * Returns once WildFly has started, whether or not the EAR deployed. It works only with
   * PostgreSQL.
   */
  public StockWildFly(Path folder, Map<String, String> moreSettings) throws IOException {
    var archive = Archive.bareEar(folder);
    var home = unzip(Path.of(System.getProperty("wildfly.zip")), folder.resolve("wildfly"));
    var shell = Map.of("PATH", archive.pathWithoutMaven().toString());

    Archive.run(logs, shell, "cp", "-R", archive.root().resolve("modules"), home);
    var script = "--file=" + archive.root().resolve("configure.cli");
    Archive.run(logs, shell, "sh", home.resolve("bin/jboss-cli.sh"), script);
    var ear = archive.root().resolve("tillhouse.ear");
    Archive.run(logs, shell, "cp", ear, home.resolve("standalone/deployments"));

    settings.putAll(shell);
    settings.putAll(moreSettings);
    var arguments =
        List.of(
            home.resolve("bin/standalone.sh").toString(),
            "-Djboss.http.port=" + port,
            "-Djboss.https.port=" + TestRun.freePort(),
            "-Djboss.management.http.port=" + TestRun.freePort());
    launch = Launch.of(Path.of("sh"), arguments, logs, settings);
    try {
      await()
          .atMost(Launch.PATIENCE)
          .until(() -> !launch.process().isAlive() || log().matches("(?s).*WFLYSRV002[56].*"));
    } catch (RuntimeException stuck) {
      close();
      throw stuck;
    }
  }

  /** The first column of a query on the server's database. */
  public List<String> column(String query) throws SQLException {
    try (var connection =
            DriverManager.getConnection(
                settings.get("TILLHOUSE_DB_URL"), settings.get("TILLHOUSE_DB_USER"), "");
        var rows = connection.createStatement().executeQuery(query)) {
      var values = new ArrayList<String>();
      while (rows.next()) {
        values.add(rows.getString(1));
      }
      return values;
    }
  }

  @Override
  public URI url() {
    return URI.create("http://127.0.0.1:" + port);
  }

  @Override
  public String operatorKey() {
    return settings.get("TILLHOUSE_OPERATOR_KEY");
  }

  @Override
  public URI sandboxUrl() {
    return TestRun.sandbox().url();
  }

  @Override
  public String log() {
    return launch.output();
  }

  /** WildFly is a child process of the start script, and the script exits when WildFly does. */
  @Override
  public void close() {
    launch.process().descendants().forEach(ProcessHandle::destroyForcibly);
    launch.awaitExit();
  }

  private static Path unzip(Path file, Path home) throws IOException {
    try (var zip = new ZipFile(file.toFile())) {
      for (var entry : Collections.list(zip.entries())) {
        var path = home.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1));
        Files.createDirectories(entry.isDirectory() ? path : path.getParent());
        if (!entry.isDirectory()) {
          Files.copy(zip.getInputStream(entry), path);
        }
      }
    }
    return home;
  }
}
