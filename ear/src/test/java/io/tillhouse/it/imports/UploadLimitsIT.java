package io.tillhouse.it.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.TenantStory;
import io.tillhouse.it.operations.RawRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/**
 * Files may be far larger than other bodies, but only on their own routes and from their senders.
 */
class UploadLimitsIT extends TenantStory {
  private static final int LIMIT = 20 << 20;

  @Test
  void aFileAtTheLimitIsTaken() {
    Importer importer = new Importer(app);
    String rows = Importer.fileOf("email,notes", "s%d@x.com," + "n".repeat(500_000), 41);

    Answer job =
        importer.run("customers", rows + "last@x.com," + "n".repeat(LIMIT - rows.length() - 11));

    assertThat(job.number("created")).isEqualTo(42);
  }

  /** No body is ever sent, so each answer comes without one. */
  @Test
  void aFileIsRefusedByItsHeadersAlone() throws IOException {
    String key = "Authorization: Bearer " + app.post("/api-keys", "{}").expect(201).text("api_key");
    String imports = "/api/v1/imports?kind=customers";
    String large = "Content-Length: " + LIMIT;

    assertThat(answerTo(imports, key, "Content-Length: " + (LIMIT + 1))).contains(" 413 ");
    assertThat(answerTo(imports, large)).contains(" 401 ");
    assertThat(answerTo(imports, "Authorization: Bearer wrong", large)).contains(" 401 ");
    assertThat(answerTo(imports, "Transfer-Encoding: chunked")).contains(" 401 ");
    assertThat(answerTo("/api/v1/payments", key, large)).contains(" 413 ");
    assertThat(answerTo("/admin/imports", "Cookie: tillhouse_admin=wrong", large))
        .contains("/admin/sign-in");
  }

  @Test
  void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int mebibytes = 0; mebibytes < 129; mebibytes++) {
        zip.write(new byte[1 << 20]);
      }
    }

    Answer refused = new Importer(app).send("customers", file.toByteArray());

    assertThat(refused.expectProblem(413, "body_too_large").text("detail")).contains("unpacks");
    assertThat(app.list("/imports")).isEmpty();
  }

  private String answerTo(String path, String... headers) throws IOException {
    try (RawRequest request = new RawRequest(server, "POST", path, headers)) {
      return request.head();
    }
  }
}
