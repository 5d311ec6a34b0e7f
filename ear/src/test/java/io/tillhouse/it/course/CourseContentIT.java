package io.tillhouse.it.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.TenantStory;
import io.tillhouse.it.imports.Importer;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A product's image and its chapters' newer fields, through every way of editing. */
class CourseContentIT extends TenantStory {
  private static final String PATH = "/products/tides";
  private static final String COURSE =
      "{'kind':'course','title':'Tides','amount':900,'currency':'USD','published':true,%s'chapters':[{'id':'one','title':'One','body':'# Moon'%s}]}";

  private String image;
  private String notes;
  private JsonNode whole;

  @BeforeEach
  void addACourse() {
    image = new Uploader(app).add("cover.png", Uploader.png());
    notes = new Uploader(app).add("notes.txt", new byte[1]);
    app.put(
            PATH,
            COURSE,
            "\"image_file_id\":\"" + image + "\",",
            ",\"format\":\"markdown\",\"video_url\":\"https://vimeo.com/1\",\"attachment_file_ids\":[\""
                + notes
                + "\"]")
        .expect(201);
    whole = stored().json();
  }

  private Answer stored() {
    return app.get(PATH + "?expand=chapters").expect(200);
  }

  @Test
  void noEditLosesWhatItDoesNotName() {
    Answer partial = app.get(PATH);
    assertThat(whole.toString()).contains(image, notes, "vimeo", "markdown");
    assertThat(partial.body() + app.get("/products").body())
        .contains(image)
        .doesNotContain(notes, "vimeo", "Moon");

    app.send("PUT", PATH, partial.body().getBytes(UTF_8)).expect(200);
    app.send("PUT", PATH, whole.toString().getBytes(UTF_8)).expect(200);
    app.put(PATH, COURSE, "", "").expect(200);
    app.patch(PATH, "{'chapters':[{'id':'one','title':'One'}]}").expect(200);
    Importer importer = new Importer(app);
    assertThat(importer.run("products", "id,title\ntides,Other\n").number("updated")).isEqualTo(1);
    app.patch(PATH, "{'title':'Tides'}").expect(200);

    assertThat(stored().json()).isEqualTo(whole);
  }

  @Test
  void nullClearsAField() {
    app.put(
            PATH,
            COURSE,
            "\"image_file_id\":null,",
            ",\"format\":null,\"video_url\":null,\"attachment_file_ids\":null")
        .expect(200);

    assertThat(stored().body()).doesNotContain(image, notes, "vimeo", "markdown");
  }

  @Test
  void aWrongValueIsRefusedByItsField() {
    App other = App.newTenant(server, "test");
    String theirs = new Uploader(other).add("theirs.png", Uploader.png());

    app.patch(PATH, "{'image_file_id':'%s'}", theirs).expectInvalid("image_file_id");
    app.patch(PATH, "{'image_file_id':'%s'}", notes).expectInvalid("image_file_id");
    app.patch(PATH, "{'chapters':[{'id':'one','attachment_file_ids':['%s','%s']}]}", notes, theirs)
        .expectInvalid("chapters[0].attachment_file_ids[1]");
    app.put(PATH, COURSE, "", ",\"video_url\":\"https://example.com/page\"")
        .expectInvalid("chapters[0].video_url");
    app.put(PATH, COURSE, "", ",\"format\":\"html\"").expectInvalid("chapters[0].format");
    other
        .put(PATH, COURSE, "\"image_file_id\":\"" + image + "\",", "")
        .expectInvalid("image_file_id");

    assertThat(stored().json()).isEqualTo(whole);
    other.get(PATH).expect(404);
  }

  @Test
  void onlyAPublishedProductOfAPublicStoreHasAnAddress() {
    String slug = "s" + UUID.randomUUID().toString().substring(0, 8);
    assertThat(stored().text("public_url")).isNull();

    app.patch("/settings", "{'store':{'slug':'%s','public':true}}", slug).expect(200);

    assertThat(app.only("/products").text("public_url")).endsWith("/s/" + slug + "/p/tides");
    Answer putBack = app.send("PUT", PATH, stored().body().getBytes(UTF_8)).expect(200);
    assertThat(putBack.text("public_url")).endsWith("/p/tides");
    assertThat(app.patch(PATH, "{'published':false}").text("public_url")).isNull();
  }
}
