package io.tillhouse.it.harness;

import static io.tillhouse.it.harness.TestRun.unchecked;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** A PostgreSQL for one test alone, which may stop it and start it again. */
public final class OwnPostgres implements AutoCloseable {
  private final Path folder = TestRun.newFolder("postgres");
  private final int port = TestRun.freePort();
  private EmbeddedPostgres running;

  public OwnPostgres start() {
    running =
        unchecked(
            EmbeddedPostgres.builder()
                    .setPort(port)
                    .setDataDirectory(folder)
                    .setCleanDataDirectory(false)
                    .setServerConfig("synchronous_commit", "on")
                ::start);
    return this;
  }

  /** Cuts off every connection, and rolls back what was under way on it. */
  public void stop() {
    try {
      running.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts a copy that follows this server, which is restarted to make the copy. */
  public OwnPostgres startStandby() throws IOException {
    OwnPostgres standby = new OwnPostgres();
    stop();
    FileUtils.copyDirectory(folder.toFile(), standby.folder.toFile());
    start();
    Files.createFile(standby.folder.resolve("standby.signal"));
    Files.writeString(
        standby.folder.resolve("postgresql.auto.conf"),
        "primary_conninfo = 'host=127.0.0.1 port=%d user=postgres'%n".formatted(port));
    return standby.start();
  }

  /** Stops the server's processes where they are. Its port still accepts connections. */
  public void freeze() {
    Signals.freeze(postmaster());
  }

  public void thaw() {
    Signals.thaw(postmaster());
  }

  private ProcessHandle postmaster() {
    String pid = TestRun.read(folder.resolve("postmaster.pid")).lines().findFirst().orElseThrow();
    return ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
  }

  public String address() {
    return "127.0.0.1:" + port;
  }

  public String url() {
    return "jdbc:postgresql://" + address() + "/postgres";
  }

  /** The first column of each row. */
  public List<String> column(String query) {
    return unchecked(
        () -> {
          try (var connection = DriverManager.getConnection(url(), "postgres", "");
              var rows = connection.createStatement().executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
              values.add(rows.getString(1));
            }
            return values;
          }
        });
  }

  @Override
  public void close() {
    stop();
  }
}
