package io.tillhouse.it.imports;

import static io.tillhouse.it.imports.Importer.countsOf;
import static io.tillhouse.it.imports.Importer.fileOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.OnlyOnPostgres;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.launcher.node.Keys;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Large files, on a server of its own with the usual 512 MB heap. */
@Standalone
@OnlyOnPostgres
@OnlyInFullRun
class ImportVolumeIT {
  private static final int ROWS = 100_000;
  private static final String MASTER_KEY = Keys.base64(32);

  @AutoClose
  private final LaunchedServer server =
      LaunchedServer.serve().with("TILLHOUSE_MASTER_KEY", MASTER_KEY).start();

  private final App app = App.newTenant(server, "test");
  private final Importer importer = new Importer(app);

  @Test
  void aHundredThousandRowsOfEachKindTakeUnderTwoMinutes() {
    String products = "p%d,Course %d,49.50,USD,course," + "About it. ".repeat(15);
    Map<String, String> files = new LinkedHashMap<>();
    files.put("customers", fileOf("id,email,name", "u%d,u%d@example.com,Student %d", ROWS));
    files.put("products", fileOf("id,title,price,currency,kind,description", products, ROWS));
    files.put(
        "purchases",
        fileOf("email,product_id,purchased_at", "n%d@example.com,p%d,2024-01-31", ROWS));

    files.forEach(
        (kind, file) -> {
          assertThat(timed(kind + "&dry_run=true", file).number("created")).isEqualTo(ROWS);
          assertThat(timed(kind, file).number("created")).isEqualTo(ROWS);
          assertThat(timed(kind, file).number("unchanged")).isEqualTo(ROWS);
        });
  }

  @Test
  void soDoAHundredThousandRowsOfAWorkbook() throws IOException {
    var file = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(file, "Tillhouse", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Students");
      for (int row = 0; row <= ROWS; row++) {
        sheet.value(row, 0, row == 0 ? "email" : "u" + row + "@example.com");
        sheet.value(row, 1, row == 0 ? "name" : "Student " + row);
      }
    }

    assertThat(timed("customers", file.toByteArray()).number("created")).isEqualTo(ROWS);
  }

  @Test
  void aBackupTakenDuringAnImportCarriesItOn() {
    String row = "p%d,Course,1,USD," + "説".repeat(330);
    Answer started =
        importer.start("products", fileOf("id,title,price,currency,description", row, 20_000));
    String key = app.post("/api-keys", "{}").expect(201).text("api_key");
    String backup = server.folder().resolve("backup.jsonl.gz").toString();
    server.kill9();
    server.succeed("backup", backup);

    try (LaunchedServer restored =
        LaunchedServer.serve().with("TILLHOUSE_MASTER_KEY", MASTER_KEY)) {
      restored.succeed("restore", backup);
      App same = App.existing(restored.start(), app.tenantId(), key);

      assertThat(same.get("/imports/" + started.id()).text("status")).isEqualTo("running");
      same.advanceClock("PT11M");
      assertThat(countsOf(new Importer(same).awaitEnd(started)))
          .containsExactly(20_000L, 0L, 0L, 0L);
    }
  }

  private Answer timed(String kind, String file) {
    return timed(kind, file.getBytes(UTF_8));
  }

  private Answer timed(String kind, byte[] file) {
    long start = System.nanoTime();
    Answer job = importer.awaitEnd(importer.send(kind, file).expect(202));
    Duration took = Duration.ofNanos(System.nanoTime() - start);
    System.out.printf("Import of %s %s: %d ms%n", kind, countsOf(job), took.toMillis());
    assertThat(took).as(kind).isLessThan(Duration.ofMinutes(2));
    return job;
  }
}
