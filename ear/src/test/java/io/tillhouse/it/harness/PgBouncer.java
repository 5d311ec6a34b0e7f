package io.tillhouse.it.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** PgBouncer in transaction mode, and otherwise as it comes. A test is skipped without it. */
public final class PgBouncer implements AutoCloseable {
  private final int port = TestRun.freePort();
  private final String database;
  private final Launch launch;

  public PgBouncer(String jdbcUrl) throws IOException {
    Path program = TestRun.onPath("pgbouncer").orElse(Path.of("/usr/sbin/pgbouncer"));
    assumeTrue(Files.isExecutable(program), "pgbouncer is not installed");
    URI behind = URI.create(jdbcUrl.substring("jdbc:".length()));
    database = behind.getPath();
    Path folder = TestRun.newFolder("pgbouncer");
    Files.writeString(
        folder.resolve("pgbouncer.ini"),
        """
        [databases]
        * = host=127.0.0.1 port=%d user=postgres
        [pgbouncer]
        listen_addr = 127.0.0.1
        listen_port = %d
        unix_socket_dir =
        auth_type = any
        pool_mode = transaction
        """
            .formatted(behind.getPort(), port));
    List<String> arguments = new ArrayList<>(List.of("pgbouncer.ini"));
    if (System.getProperty("user.name").equals("root")) {
      arguments.addAll(0, List.of("-u", "nobody"));
    }
    launch = Launch.of(program, arguments, folder, Map.of()).awaitOutput("process up");
  }

  public String url() {
    return "jdbc:postgresql://127.0.0.1:" + port + database;
  }

  @Override
  public void close() {
    launch.close();
    launch.awaitExit();
  }
}
