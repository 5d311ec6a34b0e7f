package io.tillhouse.it.imports;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.it.imports.Importer.countsOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.Standalone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** An import outlives {@code kill -9}. It is one story, because a server takes seconds to start. */
@Standalone
class ImportCrashIT {
  private static final long ROWS = 3000;

  /** The long timeout makes a long lease, so that the import waits until the clock is moved. */
  @AutoClose
  private final LaunchedServer server =
      LaunchedServer.serve().with("TILLHOUSE_PROVIDER_TIMEOUT", "PT4M").start();

  private final App app = App.newTenant(server, "test");
  private final Importer importer = new Importer(app);

  @Test
  void everyRowIsAppliedAndCountedOnce() throws IOException {
    app.addCourse("tides", 4900, "USD");
    String file = Importer.fileOf("email,product_id", "s%d@x.com,tides", (int) ROWS) + ",tides\n";
    Answer started = importer.start("purchases", file);
    eventually(
        () -> assertThat(app.get("/imports/" + started.id()).number("processed")).isPositive());

    server.kill9();
    server.restart();

    assertThat(app.get("/imports/" + started.id()).text("status")).isEqualTo("running");
    app.advanceClock("PT11M");
    assertThat(countsOf(importer.awaitEnd(started))).containsExactly(ROWS, 0L, 0L, 1L);
    assertThat(app.each("/purchases", "customer_id")).hasSize((int) ROWS).doesNotHaveDuplicates();
    assertThat(app.events()).isEmpty();

    theCommandFindsNothingLeftToDo(file);

    app.advanceClock("P91D");
    eventually(() -> assertThat(app.list("/imports")).isEmpty());
  }

  private void theCommandFindsNothingLeftToDo(String file) throws IOException {
    Path saved = Files.writeString(server.folder().resolve("past purchases.csv"), file);
    String key = app.post("/api-keys", "{}").expect(201).text("api_key");

    LaunchedServer.Outcome outcome =
        server.with("TILLHOUSE_API_KEY", key).run("import", "purchases", saved.toString());

    assertThat(outcome.exitCode()).isOne();
    assertThat(outcome.output())
        .contains(
            "Row 3002: email is required", "0 created, 0 updated, 3000 unchanged, 1 rejected.");
  }
}
