package io.tillhouse.it.api;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

/** Edits through the API: each changes only what it names, and none overwrites a newer one. */
class EditsIT extends Story {
  private static final String COURSE = "/products/tides";
  private static final String WHOLE = COURSE + "?expand=chapters";

  @Test
  void eitherAnswerAboutACourseGoesBackWithANewPrice() {
    ObjectNode whole = read(WHOLE);
    assertThat(app.get(COURSE).body()).doesNotContain("It pulls.");
    assertThat(read(COURSE).findValuesAsText("partial")).containsExactly("true", "true");
    assertThat(whole.findValuesAsText("body")).containsExactly("It pulls.", "Look it up.");

    int amount = 100;
    for (String method : List.of("PUT", "PATCH")) {
      for (String source : List.of(COURSE, WHOLE)) {
        send(method, COURSE, read(source).put("amount", ++amount)).expect(200);
        assertThat(read(WHOLE)).isEqualTo(whole.put("amount", amount));
      }
    }
    app.get(COURSE + "?expand=everything").expectInvalid("expand");
  }

  @Test
  void aCourseIsCopiedOnlyWholeAndUnderItsNewId() {
    send("PUT", "/products/copy", read(WHOLE)).expectProblem(422, "unknown_field", "id");
    send("PUT", "/products/copy", read(COURSE).put("id", "copy"))
        .expectInvalid("chapters[0].partial");

    send("PUT", "/products/copy", read(WHOLE).put("id", "copy")).expect(201);

    assertThat(read("/products/copy?expand=chapters").path("chapters"))
        .isEqualTo(read(WHOLE).path("chapters"));
  }

  @Test
  void aPatchOfAProductChangesOnlyWhatItNames() {
    ObjectNode expected = read(WHOLE);
    app.patch(COURSE, "{'description':'High and low','amount':null}").expect(200);
    assertThat(read(WHOLE))
        .isEqualTo(expected.put("description", "High and low").putNull("amount"));

    app.patch(
            COURSE,
            "{'chapters':[{'id':'two','body':null},{'id':'one','title':'Moon'},{'id':'3','title':'Sun'}]}")
        .expect(200);

    JsonNode chapters = read(WHOLE).path("chapters");
    assertThat(chapters.findValuesAsText("title")).containsExactly("Tables", "Moon", "Sun");
    assertThat(chapters.findValuesAsText("body")).containsExactly("It pulls.");
    assertThat(chapters.findValuesAsText("free")).containsExactly("true", "false", "false");
    app.patch(COURSE, "{'title':' '}").expectInvalid("title");
    app.patch(COURSE, "{'chapters':null}").expectInvalid("chapters");
    app.patch(COURSE, "{'chapters':[{'id':'4'}]}").expectInvalid("chapters[0].title");
    app.patch(COURSE, "{'kind':'item'}").expectProblem(409, "invalid_state", "kind");
    app.patch(COURSE, "{'price':1}").expectProblem(422, "unknown_field", "price");
    app.patch("/products/none", "{'amount':1}").expectProblem(404, "product_not_found");
  }

  @Test
  void everyAnswerGoesBackUnchanged() {
    PaystackBusiness paystack = app.connectPaystack("USD");
    app.put("/providers/axra", "{'webhook_secret':'secret','amount_unit':'major'}").expect(200);
    app.put("/business/config", "{'webhookUrl':'%s'}", receiver.url()).expect(200);
    app.sellArticlesAt(500);
    List<String> providers = List.of("/providers/square", "/providers/paystack", "/providers/axra");

    providers.forEach(path -> assertGoesBack("PUT", path));
    providers.forEach(path -> assertGoesBack("PATCH", path));
    assertGoesBack("PUT", "/business/config");
    String closed = newCounter();
    app.post(closed + "/close").expect(200);
    List.of(COURSE, "/settings", newCounter(), closed, newEndpoint())
        .forEach(path -> assertGoesBack("PATCH", path));

    app.charge(500, square.cardToken()).expect(201);
    app.post(
            "/checkouts",
            "{'product_id':'tides','customer':%s,'provider':'paystack'}",
            App.customer("u1"))
        .expect(201);
    assertThat(paystack.openLinks()).hasSize(1);
    assertThat(
            server.sql(
                "select notification_url from provider_account where tenant_id = ? and notification_url is not null",
                app.tenantId()))
        .isEmpty();
  }

  @Test
  void aReadOnlyFieldIsNeverChangedInSilence() {
    String counter = newCounter();
    String endpoint = newEndpoint();

    send("PATCH", counter, read(counter).put("status", "closed"))
        .expectProblem(422, "unknown_field", "status");
    app.patch(counter, "{'item_count':5}").expectProblem(422, "unknown_field", "item_count");
    send("PATCH", endpoint, read(endpoint).put("format", "axra"))
        .expectProblem(422, "unknown_field", "format");
    send("PATCH", endpoint, read(endpoint).put("secret", "another secret"))
        .expectProblem(422, "unknown_field", "secret");
    send("PATCH", "/settings", read("/settings").put("mode", "live"))
        .expectProblem(422, "unknown_field", "mode");
    send("PATCH", "/providers/square", read("/providers/square").put("location_id", "L2"))
        .expectProblem(422, "unknown_field", "location_id");
  }

  @Test
  @AlsoOnH2
  void ofRacingEditsWithOneTagOnlyOneWins() {
    Map<String, IntFunction<String>> edits =
        Map.of(
            COURSE,
            i -> "{'chapters':[{'id':'one','body':'Text " + i + "'}]}",
            "/settings",
            i -> "{'article_price':{'amount':" + (100 + i) + ",'currency':'USD'}}",
            newCounter(),
            i -> "{'name':'Name " + i + "'}",
            newEndpoint(),
            i -> "{'retry_schedule':[" + i + "]}",
            "/providers/square",
            i -> "{'enabled':false}");

    edits.forEach(
        (path, edit) -> {
          Client editor = ifMatch(app.get(path).header("ETag"));
          List<Answer> answers = atOnce(6, i -> editor.patch(path, edit.apply(i)));

          assertThat(answers)
              .as(path)
              .filteredOn(answer -> answer.status() != 412)
              .singleElement()
              .satisfies(
                  won ->
                      assertThat(won.expect(200).header("ETag"))
                          .isEqualTo(app.get(path).header("ETag")));
          editor.patch(path, edit.apply(9)).expectProblem(412, "version_conflict");
        });
  }

  @Test
  void conditionsAreReadAsHttpDefinesThem() {
    String tag = app.get(COURSE).header("ETag");
    String item = "{'kind':'item','title':'Mug','currency':'USD','published':true}";
    assertThat(app.get(WHOLE).header("ETag")).isEqualTo(tag).matches("\"\\w+\"");

    ifMatch("W/" + tag).patch(COURSE, "{'amount':1}").expectProblem(412, "version_conflict");
    ifMatch("\"other\", " + tag).patch(COURSE, "{'amount':2}").expect(200);
    ifMatch("*").patch(COURSE, "{'amount':3}").expect(200);
    ifMatch(tag).send("PUT", COURSE, bytes(read(COURSE))).expectProblem(412, "version_conflict");
    ifMatch("*").put("/products/mug", item).expectProblem(412, "version_conflict");
    Client creator = app.withHeader("If-None-Match", "*");
    assertThat(creator.put("/products/mug", item).expect(201).header("ETag")).isNotNull();
    creator.put("/products/mug", item).expectProblem(412, "version_conflict");
    String endpoint = newEndpoint();
    Client rotator = ifMatch(app.get(endpoint).header("ETag"));
    rotator.post(endpoint + "/rotate-secret").expect(200);
    rotator.post(endpoint + "/rotate-secret").expectProblem(412, "version_conflict");
    rotator.delete(endpoint).expectProblem(412, "version_conflict");
    ifMatch(tag).post(newCounter() + "/close").expectProblem(412, "version_conflict");
  }

  @Test
  void aSaleOrAFailedDeliveryLeavesAnEditorsCopyGood() {
    String counter = newCounter();
    String endpoint = newEndpoint();
    Map<String, Answer> copies = Map.of(counter, app.get(counter), endpoint, app.get(endpoint));
    receiver.answerNext(500, 500, 500);

    app.post(counter + "/adjustments", "{'item_count':2,'reason':'Cash'}").expect(201);
    eventually(() -> assertThat(app.get(endpoint).text("failing_since")).isNotNull());

    copies.forEach(
        (path, copy) ->
            ifMatch(copy.header("ETag")).send("PATCH", path, bytes(copy.json())).expect(200));
    assertThat(app.get(counter).number("item_count")).isEqualTo(2);
  }

  @Test
  void salesStayOffWhateverCredentialsAreSaved() {
    app.connectPaystack("USD");
    app.put("/providers/surge", "{'webhook_secret':'a','amount_unit':'minor'}").expect(200);
    List<String> paths = List.of("/providers/square", "/providers/paystack", "/providers/surge");
    paths.forEach(path -> app.patch(path, "{'enabled':false}").expect(200));

    app.connect(square, square.issueToken(), "").expect(200);
    app.connect(App.newMerchant(server, "USD")).expect(200);
    app.connectPaystack("USD");
    app.put("/providers/surge", "{'webhook_secret':'b','amount_unit':'minor'}").expect(200);

    paths.forEach(path -> assertThat(app.get(path).text("enabled")).as(path).isEqualTo("false"));
    app.checkOut("tides", "u1").expectProblem(409, "provider_not_configured");
    app.connect(square, square.accessToken(), ",'enabled':true").expect(200);
    app.checkOut("tides", "u1").expect(201);
  }

  @Test
  void anAnswerWithANewTokenKeepsTheOtherSecret() {
    String token = square.issueToken();

    send("PUT", "/providers/square", read("/providers/square").put("access_token", token))
        .expect(200);
    square.revokeToken(square.accessToken());

    square.pay(app.checkOut("tides", "u1").expect(201).text("url"));
    app.awaitOwns("u1", "tides");
    assertThat(server.sql("select id from inbox_event where tenant_id = ?", app.tenantId()))
        .isNotEmpty();
  }

  @Test
  void theBusinessConfigTakesTheReceiversOwnSecretAndLeavesAPauseAlone() throws Exception {
    String config = "{'webhookUrl':'%s','webhookSecret':'%s'}";
    app.put("/business/config", config, receiver.url(), "short").expectInvalid("webhookSecret");
    app.put("/business/config", config, receiver.url(), "the first secret").expect(200);
    String endpoint = "/webhooks/endpoints/" + app.only("/webhooks/endpoints").id();
    app.patch(endpoint, "{'status':'paused'}").expect(200);

    Answer saved = app.put("/business/config", config, receiver.url(), "the second secret");
    assertThat(send("PUT", "/business/config", saved.json()).body()).isEqualTo(saved.body());
    assertThat(app.get(endpoint).text("status")).isEqualTo("paused");

    app.patch(endpoint, "{'status':'active'}").expect(200);
    app.charge(500, square.cardToken()).expect(201);
    eventually(() -> assertThat(receiver.all()).isNotEmpty());
    Receiver.Received event = receiver.all().get(0);
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec("the second secret".getBytes(UTF_8), "HmacSHA256"));
    assertThat(event.header("X-Axra-Signature"))
        .isEqualTo(HexFormat.of().formatHex(mac.doFinal(event.body().getBytes(UTF_8))));
  }

  private void assertGoesBack(String method, String path) {
    Answer before = app.get(path).expect(200);

    ifMatch(before.header("ETag")).send(method, path, bytes(before.json())).expect(200);

    assertThat(read(path)).as(path).isEqualTo(before.json());
    assertThat(app.get(path).header("ETag")).as(path).isEqualTo(before.header("ETag"));
  }

  private String newCounter() {
    String request = "{'name':'All','amount_per_item':10,'currency':'USD','goal_amount':500}";
    return "/counters/" + app.post("/counters", request).expect(201).id();
  }

  private String newEndpoint() {
    return "/webhooks/endpoints/" + app.listenAt(receiver).id();
  }

  private Client ifMatch(String tags) {
    return app.withHeader("If-Match", tags);
  }

  private ObjectNode read(String path) {
    return copyOf(app.get(path).expect(200).json());
  }

  private Answer send(String method, String path, JsonNode body) {
    return app.send(method, path, bytes(body));
  }

  private static byte[] bytes(JsonNode body) {
    return body.toString().getBytes(UTF_8);
  }
}
