package io.tillhouse.it.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.course.Uploader;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.operations.RawRequest;
import java.io.IOException;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Staff give a course its image, its chapters' videos and attachments, and preview them. */
class CoursePagesIT extends ConsoleStory {
  private static final String CHAPTER = "chapter?id=tides&chapter=one";

  private static void choose(ConsoleUser user, String label, String name, byte[] content) {
    user.field(label).setInputFiles(new FilePayload(name, "image/png", content));
  }

  @Test
  void aCoverIsRefusedWithoutLossThenSavedReplacedAndRemoved() {
    app.patch(
            "/settings",
            "{'store':{'slug':'s%s','public':true}}",
            UUID.randomUUID().toString().substring(0, 8))
        .expect(200);
    ConsoleUser user = admin();
    user.open("product?id=tides");

    choose(user.type("Description", "潮を読む"), "Cover image", "cover.png", "<svg/>".getBytes(UTF_8));
    user.press("Save").sees(".notice.bad").containsText("not a PNG");
    user.screenshot("cover-refused");
    assertThat(app.list("/files")).isEmpty();

    choose(user, "Cover image", "first.png", Uploader.png());
    choose(user.press("Save"), "Cover image", "second.png", Uploader.png());
    user.press("Save").sees(".stored img").hasJSProperty("naturalWidth", 320);
    user.sees(".facts a").containsText("/p/tides");
    user.screenshot("cover");
    Answer product = app.get("/products/tides");
    assertThat(product.text("description")).isEqualTo("潮を読む");
    assertThat(product.text("image_file_id")).isEqualTo(app.only("/files").id());
    assertThat(app.only("/files").text("name")).isEqualTo("second.png");

    user.field("Remove this image").check();
    user.press("Save");
    assertThat(app.get("/products/tides").text("image_file_id")).isNull();
    assertThat(app.list("/files")).isEmpty();
  }

  @Test
  @OnlyInFullRun
  void aRemovedCoverStaysWhileItIsTheStoresLogo() {
    String image = new Uploader(app).add("logo.png", Uploader.png());
    app.patch("/products/tides", "{'image_file_id':'%s'}", image).expect(200);
    app.patch("/settings", "{'store':{'logo_file_id':'%s'}}", image).expect(200);
    ConsoleUser user = admin();
    user.open("product?id=tides");

    user.field("Remove this image").check();
    user.press("Save");

    assertThat(app.get("/products/tides").text("image_file_id")).isNull();
    assertThat(app.only("/files").id()).isEqualTo(image);
  }

  @Test
  @OnlyInFullRun
  void aColleaguesCoverIsNotReplacedUnseen() {
    ConsoleUser user = admin();
    user.open("product?id=tides");
    String theirs = new Uploader(app).add("theirs.png", Uploader.png());
    app.patch("/products/tides", "{'image_file_id':'%s'}", theirs).expect(200);

    choose(user, "Cover image", "mine.png", Uploader.png());
    user.press("Save").sees(".notice.bad").containsText("Someone else has changed the image");
    assertThat(app.only("/files").id()).isEqualTo(theirs);

    choose(user, "Cover image", "mine.png", Uploader.png());
    user.press("Save");
    assertThat(app.only("/files").text("name")).isEqualTo("mine.png");
  }

  @Test
  void aChapterIsWrittenAndPreviewed() {
    byte[] table = Uploader.noise(300_000, 1);
    String text = "# The pull\n\nIt is **strong**. <script>alert(1)</script>\n\n- 大潮\n- Neap";
    ConsoleUser user = admin();
    user.page.route(
        "https://**", route -> route.fulfill(new Route.FulfillOptions().setBody("A player")));
    user.open(CHAPTER);

    user.type("Text", text).choose("Format", "Markdown").type("Video", "https://example.com/page");
    choose(user, "Add attachments", "潮汐表.pdf", table);
    user.press("Save").sees(".wrong .error").containsText("Video must be");
    user.sees("form#save").containsText("Choose again");
    choose(user.type("Video", "https://youtu.be/aqz-KE-bpKQ"), "Add attachments", "潮汐表.pdf", table);
    user.press("Save").follow("Preview");

    user.sees(".preview strong").hasText("strong");
    user.sees(".preview").containsText("<script>alert(1)</script>");
    user.sees("h1").hasCount(1);
    user.sees("iframe").hasAttribute("src", "https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ");
    user.sees("#attachments a").hasText("潮汐表.pdf");
    user.screenshot("chapter-preview");
    String address = user.page.locator("#attachments a").getAttribute("href");
    APIResponse download = user.fetch(address);
    assertThat(download.body()).isEqualTo(table);
    assertThat(download.headers())
        .containsEntry("cache-control", "no-store")
        .containsEntry("content-type", "application/octet-stream")
        .hasEntrySatisfying(
            "content-security-policy", policy -> assertThat(policy).contains("sandbox"));
    String theirs = new Uploader(App.newTenant(server, "test")).add("theirs", table);
    assertThat(user.fetch("/admin/file?id=" + theirs).status()).isEqualTo(404);

    user.follow("Edit").field("Remove this file").check();
    user.screenshot("chapter-form");
    user.press("Save");
    assertThat(app.list("/files")).isEmpty();
    assertThat(app.get("/products/tides?expand=chapters").text("chapters/0/body")).isEqualTo(text);
  }

  @Test
  void aCustomersPageShowsTheirProgress() {
    app.buy("tides", "reader", square.cardToken()).expect(201);
    app.put("/customers/reader/progress/tides/one", "{'completed':true}").expect(200);
    ConsoleUser user = admin();

    user.open("customer?id=reader");

    user.sees("#purchases").containsText("50%");
    user.screenshot("progress");
  }

  @Test
  @OnlyInFullRun
  void aFileOverTheLimitCostsNoTextAndOneAtTheLimitIsTaken() {
    String text = "潮".repeat(30_000);
    ConsoleUser user = admin();
    user.open(CHAPTER);

    choose(user.type("Text", text), "Add attachments", "large.zip", new byte[(25 << 20) + 1]);
    user.sees("[type=file]").hasJSProperty("validationMessage", "Choose at most 25 MiB.");
    user.page.evaluate("document.querySelector('form#save').noValidate = true");
    user.press("Save").sees(".notice.bad").containsText("at most 25 MiB");
    choose(user, "Add attachments", "large.zip", new byte[25 << 20]);
    user.press("Save");

    assertThat(app.only("/files").number("size")).isEqualTo(25 << 20);
    assertThat(app.get("/products/tides?expand=chapters").text("chapters/0/body")).isEqualTo(text);
    user.click(user.button("Remove").first());
    assertThat(app.list("/files")).isEmpty();
  }

  /** No body is ever sent. */
  @Test
  void aLargeFormIsRefusedUnreadFromAStrangerOrAtAPageWithoutFiles() throws IOException {
    String session = admin().page.context().cookies().get(0).value;

    assertThat(answerToALargeForm("/admin/product", "wrong")).contains("/admin/sign-in");
    assertThat(answerToALargeForm("/admin/coupons", session)).contains(" 413 ");
  }

  private String answerToALargeForm(String path, String session) throws IOException {
    try (var request =
        new RawRequest(
            server,
            "POST",
            path,
            "Cookie: tillhouse_admin=" + session,
            "Content-Type: multipart/form-data; boundary=a",
            "Content-Length: " + (25 << 20))) {
      return request.head();
    }
  }
}
