package io.tillhouse.it.release;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Contract;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.sandbox.Sandbox;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Writes the files of a new {@link Release}. No suite runs it: docs/testing.md gives the command.
 */
class ReleaseRecorder {
  @Test
  void record(@TempDir Path scratch) throws Exception {
    assertThat(Year.now().getValue()).as("the year, under faketime").isGreaterThanOrEqualTo(2100);
    Release release = new Release(requireNonNull(System.getProperty("release"), "-Drelease"));
    assertThat(release.file(Checksums.FILE)).as("a release is recorded once").doesNotExist();
    Files.createDirectories(release.file(""));

    try (LaunchedServer server = LaunchedServer.serve().start()) {
      write(release, "openapi.json", new Contract(server).document);
      Files.write(release.file("metrics.txt"), MetricNames.of(server).lines());
    }
    Files.write(release.file("commands.txt"), CommandNames.now().lines());
    Files.write(release.file("java.txt"), JavaNames.now().lines());
    recordData(release, scratch);
    Files.write(release.file(Checksums.FILE), Checksums.now());
  }

  private static void recordData(Release release, Path scratch) throws Exception {
    try (LaunchedServer server = ReleasedData.newServer();
        Sandbox sandbox = Sandbox.start(0, scratch);
        Receiver receiver = new Receiver(InetAddress.getByName("127.0.0.9"))) {
      server.without("TILLHOUSE_DB_URL").calling(sandbox.url()).start();
      BusySeller seller = new BusySeller(server, receiver);
      write(release, ReleasedData.NOTES, seller.tradeUntilKilled());

      Path data = server.folder().resolve("data");
      try (FileSystem zip =
          FileSystems.newFileSystem(release.file(ReleasedData.FOLDER), Map.of("create", true))) {
        Files.createDirectory(zip.getPath("db"));
        for (String file : List.of("db/tillhouse.mv.db", "master.key", "operator.key", "node.id")) {
          Files.copy(data.resolve(file), zip.getPath(file));
        }
        Files.copy(
            scratch.resolve("journal.jsonl"),
            Files.createDirectory(zip.getPath("sandbox")).resolve("journal.jsonl"));
      }
      server.succeed("backup", release.file(ReleasedData.BACKUP).toString());
    }
  }

  private static void write(Release release, String name, JsonNode json) throws IOException {
    Files.writeString(release.file(name), json.toPrettyString() + "\n");
  }
}
