package io.tillhouse.it.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** Sends files to a tenant's imports. */
public record Importer(App app) {
  /** A file of a header and numbered rows, each of which has its number for %d. */
  static String fileOf(String header, String row, int rows) {
    return IntStream.range(0, rows)
        .mapToObj(number -> row.replace("%d", String.valueOf(number)))
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  /** The numbers of rows created, updated, unchanged and rejected. */
  static List<Long> countsOf(Answer job) {
    return Stream.of("created", "updated", "unchanged", "rejected").map(job::number).toList();
  }

  static List<String> errorsOf(Answer job) {
    return job.json()
        .path("errors")
        .valueStream()
        .map(error -> error.path("row") + " " + error.path("column").asText())
        .toList();
  }

  /** The kind may be followed by more of the query. */
  Answer send(String kind, byte[] file) {
    return app.withHeader("Content-Type", "application/x-www-form-urlencoded")
        .send("POST", "/imports?kind=" + kind, file);
  }

  Answer start(String kind, String file) {
    return send(kind, file.getBytes(UTF_8)).expect(202);
  }

  public Answer run(String kind, String file) {
    return awaitEnd(start(kind, file));
  }

  Answer awaitEnd(Answer started) {
    return Awaitility.await()
        .atMost(Duration.ofMinutes(2))
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval((polls, last) -> Duration.ofMillis(Math.min(20L * polls, 250)))
        .until(
            () -> app.get("/imports/" + started.id()),
            job -> !job.text("status").equals("running"));
  }
}
