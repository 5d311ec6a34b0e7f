package io.tillhouse.it.backup;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.App;
import io.tillhouse.it.course.Uploader;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.OnlyOnPostgres;
import io.tillhouse.it.harness.Standalone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * Over 1 GiB of files goes from H2 to PostgreSQL and back. The server and the commands have their
 * usual heap of 512 MB, and exit if it runs out.
 */
@Standalone
@OnlyOnPostgres
@OnlyInFullRun
class LargeBackupIT {
  private static final int FILES = 41;
  private static final int FILE_BYTES = 25 << 20;

  @AutoClose private final LaunchedServer onH2 = installation().without("TILLHOUSE_DB_URL");
  @AutoClose private final LaunchedServer onPostgres = installation();

  @Test
  void filesLargerThanTheHeapAreBackedUpAndRestored() throws IOException {
    Uploader files = new Uploader(App.newTenant(onH2.start(), "test"));
    List<String> ids =
        IntStream.range(0, FILES)
            .mapToObj(seed -> files.add("noise", Uploader.noise(FILE_BYTES, seed)))
            .toList();
    Path backup = onH2.folder().resolve("large.jsonl.gz");
    try {
      timed("from a running H2", onH2, "backup", backup.toString());
      onH2.kill9();
      assertThat(Files.size(backup)).isGreaterThan(1L << 30);
      timed("into PostgreSQL", onPostgres, "restore", backup.toString());
      Files.delete(backup);
      timed("from PostgreSQL", onPostgres, "backup", backup.toString());
      FileUtils.deleteDirectory(onH2.folder().resolve("data/db").toFile());
      timed("into H2", onH2, "restore", backup.toString());

      onH2.start();
      for (int seed = 0; seed < FILES; seed++) {
        assertThat(Arrays.mismatch(files.download(ids.get(seed)), Uploader.noise(FILE_BYTES, seed)))
            .isEqualTo(-1);
      }
      assertThat(onH2.log()).doesNotContain(" ERROR ");
    } finally {
      Files.deleteIfExists(backup);
      FileUtils.deleteQuietly(onH2.folder().resolve("data/db").toFile());
    }
  }

  /**
   * These processes run long enough to need the optimising compiler, which other tests turn off.
   */
  private static LaunchedServer installation() {
    return LaunchedServer.serve()
        .with("TILLHOUSE_MASTER_KEY", Fixture.MASTER_KEY)
        .with("JAVA_OPTS", "-Xmx512m");
  }

  private static void timed(String what, LaunchedServer server, String command, String file) {
    long start = System.nanoTime();
    server.succeed(command, file);
    System.out.printf(
        "%s %s: %d s%n", command, what, Duration.ofNanos(System.nanoTime() - start).toSeconds());
  }
}
