package io.tillhouse.it.course;

import static io.tillhouse.it.app.Timing.meanwhile;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.TenantStory;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.it.operations.RawRequest;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Files come back as they were sent, never as a page, and stay while something uses them. */
class FilesIT extends TenantStory {
  private static final int LIMIT = 25 << 20;

  private Uploader files;

  @BeforeEach
  void takeUploader() {
    files = new Uploader(app);
  }

  @Test
  @AlsoOnH2
  void aFileComesBackWholeUntilItIsDeleted() {
    for (int size : new int[] {1, 128 << 10, (256 << 10) + 1}) {
      byte[] content = Uploader.noise(size, size);
      Answer file = files.send("notes.bin", content).expect(201);
      assertThat(file.number("size")).isEqualTo(size);
      assertThat(app.only("/files").json()).isEqualTo(file.json());
      assertThat(files.download(file.id())).isEqualTo(content);

      app.delete("/files/" + file.id()).expect(200);

      app.get("/files/" + file.id() + "/content").expectProblem(404, "not_found");
    }
    assertThat(server.sql("select id from file_chunk where tenant_id = ?", app.tenantId()))
        .isEmpty();
  }

  @Test
  void theContentDecidesHowItIsServed() {
    Answer page =
        new Uploader(app.withHeader("Content-Type", "image/png"))
            .send("潮.png", "<svg onload='alert(1)'/>".getBytes(UTF_8))
            .expect(201);
    Answer served = app.get("/files/" + page.id() + "/content").expect(200);
    Answer image =
        app.get("/files/" + files.add("a.html", Uploader.png()) + "/content").expect(200);

    assertThat(page.text("name")).isEqualTo("潮.png");
    assertThat(served.header("Content-Type")).isEqualTo("application/octet-stream");
    assertThat(served.header("Content-Disposition"))
        .startsWith("attachment")
        .endsWith("%E6%BD%AE.png");
    assertThat(served.header("Content-Security-Policy")).contains("sandbox");
    assertThat(served.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(image.header("Content-Type")).isEqualTo("image/png");
    assertThat(image.header("Content-Disposition")).startsWith("inline");
  }

  @Test
  void aBadUploadIsRefusedAndARepeatedOneIsStoredOnce() throws IOException {
    app.send("POST", "/files", new byte[1]).expectInvalid("name");
    files.send("a\r\nSet-Cookie: a", new byte[1]).expectInvalid("name");
    files.send("a".repeat(256), new byte[1]).expectInvalid("name");
    files.send("empty", new byte[0]).expectInvalid("file");
    String key = "Authorization: Bearer " + app.post("/api-keys", "{}").expect(201).text("api_key");
    try (var large =
            new RawRequest(
                server, "POST", "/api/v1/files?name=a", key, "Content-Length: " + (LIMIT + 1));
        var stranger =
            new RawRequest(server, "POST", "/api/v1/files?name=a", "Content-Length: " + LIMIT)) {
      assertThat(large.head()).contains(" 413 ");
      assertThat(stranger.head()).contains(" 401 ");
    }

    Uploader repeating = new Uploader(app.underNewKey());
    String id = repeating.add("a", new byte[1]);

    assertThat(repeating.add("a", new byte[1])).isEqualTo(id);
    assertThat(app.each("/files", "id")).containsExactly(id);
  }

  @Test
  void aFileAtTheLimitIsTaken() {
    byte[] content = Uploader.noise(LIMIT, 1);

    String id = files.add("large.bin", content);

    assertThat(Arrays.mismatch(files.download(id), content)).isEqualTo(-1);
    app.delete("/files/" + id).expect(200);
  }

  @Test
  @AlsoOnH2
  void aFileInUseIsNotDeleted() {
    String image = files.add("cover.png", Uploader.png());
    String notes = files.add("notes.txt", new byte[1]);
    app.addCourse("tides", 1000, "USD");
    app.patch(
            "/products/tides",
            "{'image_file_id':'%s','chapters':[{'id':'one','attachment_file_ids':['%s']}]}",
            image,
            notes)
        .expect(200);
    for (String id : List.of(image, notes)) {
      assertThat(app.delete("/files/" + id).expectProblem(409, "invalid_state").text("detail"))
          .contains("(tides)");
    }

    app.patch(
            "/products/tides",
            "{'image_file_id':null,'chapters':[{'id':'one','body':'Was %s','attachment_file_ids':[]}]}",
            notes)
        .expect(200);
    app.patch("/settings", "{'store':{'logo_file_id':'%s'}}", image).expect(200);

    app.delete("/files/" + notes).expect(200);
    assertThat(app.delete("/files/" + image).expect(409).text("detail")).contains("logo");
  }

  @Test
  void aLogoIsOneOfTheTenantsOwnImages() {
    String logo = "{'store':{'logo_file_id':'%s'}}";
    String image = files.add("logo.png", Uploader.png());
    String drawing = files.add("logo.png", "<svg/>".getBytes(UTF_8));
    String theirs = new Uploader(App.newTenant(server, "test")).add("logo.png", Uploader.png());
    app.patch("/settings", logo, image).expect(200);

    for (String wrong : List.of(drawing, theirs, "")) {
      app.patch("/settings", logo, wrong).expectInvalid("store.logo_file_id");
    }

    assertThat(app.get("/settings").text("store/logo_file_id")).isEqualTo(image);
    app.patch("/settings", "{'store':{'logo_file_id':null}}").expect(200);
    app.delete("/files/" + image).expect(200);
  }

  @Test
  void aFileIsEitherUsedOrDeletedWhenTheTwoRace() {
    app.addCourse("tides", 1000, "USD");
    for (int round = 0; round < 5; round++) {
      String id = files.add("cover.png", Uploader.png());

      var deleting = meanwhile(() -> app.delete("/files/" + id));
      Answer using = app.patch("/products/tides", "{'image_file_id':'%s'}", id);

      assertThat(using.status() + " " + deleting.join().status()).isIn("200 409", "422 200");
    }
  }
}
