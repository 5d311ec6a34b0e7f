package io.tillhouse.it.api;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT_LINK;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.app.Timing;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.it.harness.RunsAlone;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The conventions that every API route follows. */
class ConventionsIT extends Story {
  private static final String ITEM = "{'kind':'item','currency':'USD','published':true,";

  @Test
  void aKeyOpensOnlyItsOwnTenant() {
    String checkout = "/checkouts/" + app.checkOut("tides", "u1").id();
    App other = App.newTenant(server, "test");

    new Client(server, null).get(checkout).expectProblem(401, "unauthorized");
    new Client(server, "th_test_wrong").get(checkout).expectProblem(401, "unauthorized");
    Client.operatorOf(server).get(checkout).expectProblem(401, "unauthorized");
    app.get("/tenants").expectProblem(401, "unauthorized");
    other.get(checkout).expectProblem(404, "not_found");
    other.post(checkout + "/cancel").expectProblem(404, "not_found");
    other.get("/products/tides").expectProblem(404, "product_not_found");
    assertThat(other.list("/checkouts")).isEmpty();
  }

  @Test
  void aKeyIsShownOnceStoredHashedAndDeadOnceRevoked() {
    Answer key = app.underKey("k").post("/api-keys", "{'name':'Deploy'}").expect(201);
    Answer repeat = app.underKey("k").post("/api-keys", "{'name':'Deploy'}").expect(201);
    Client client = new Client(server, key.text("api_key"));

    assertThat(repeat.id()).isEqualTo(key.id());
    assertThat(repeat.body() + app.list("/api-keys") + server.sql("select * from api_key"))
        .doesNotContain(key.text("api_key"));
    client.get("/settings").expect(200);
    app.delete("/api-keys/" + key.id()).expect(200);
    client.get("/settings").expect(401);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'title':'T','amount':10.5                    | amount
      'title':'T','amount':'100'                   | amount
      'title':'T','amount':0                       | amount
      'title':'T','amount':-1                      | amount
      'title':'T','amount':99999999999999999999999 | amount
      'title':'T','amount':1e999999999             | amount
      'amount':1                                   | title
      'title':7                                    | title
      'title':'a\\u0000b'                          | title
      'title':'\\ud83c'                            | title
      'title':'T','chapters':{}                    | chapters
      'title':'T','chapters':[null]                | chapters[0]
      'title':'T','chapters':[{'id':'a'}]          | chapters[0].title
      'title':'T','chapters':[{'id':'a','title':'A','url':'javascript:alert(1)'}] | chapters[0].url
      """)
  void aBadFieldIsNamed(String fields, String field) {
    app.put("/products/p", ITEM + fields + "}").expectInvalid(field);
  }

  @Test
  void aBodyThatCannotBeTakenSaysWhy() {
    app.put("/products/p", ITEM + "'title':'T','colour':'red'}")
        .expectProblem(422, "unknown_field", "colour");
    app.post("/checkouts", "{'product_id':'tides','customer':{'id':'u','email':'no'}}")
        .expectInvalid("customer.email");
    app.post(
            "/checkouts",
            "{'product_id':'tides','customer':%s,'redirect_url':'/x'}",
            App.customer("u"))
        .expectInvalid("redirect_url");
    app.post("/checkouts").expectInvalid("customer");
    app.put("/products/p", ITEM + "'title':'%s'}", "x".repeat(256 * 1024))
        .expectProblem(413, "body_too_large");
    for (String body :
        List.of(
            "{'a':".repeat(10_000) + "1" + "}".repeat(10_000),
            "{'title':",
            "[]",
            "null",
            "{} {}",
            "{'a':1,'a':2}")) {
      app.put("/products/p", body).expectProblem(400, "malformed_request");
    }
    app.get("/nowhere").expectProblem(404, "not_found");
    app.delete("/checkouts").expectProblem(405, "method_not_allowed");
    app.get("/checkouts/a%00b").expectInvalid("id");
  }

  @Test
  void textStaysTextHoweverTheJsonWasSaved() {
    String title = "🌊 <script>alert(1)</script> %s; --";

    app.withHeader("Content-Type", "application/x-www-form-urlencoded")
        .put("/products/p", "\uFEFF" + ITEM + "\r\n'title':'%s'}\r\n", title)
        .expect(201);

    assertThat(app.get("/products/p").text("title")).isEqualTo(title);
  }

  @Test
  @AlsoOnH2
  void aRepeatUnderOneKeyGivesTheObjectAsItStandsNow() {
    Client keyed = app.underKey("k1");
    String sale = "{'amount':%d,'currency':'USD','description':'Tea','customer':%s}";
    keyed.post("/checkouts", sale, 0, App.customer("u1")).expectInvalid("amount");
    keyed
        .post("/checkouts", "{'product_id':'nothing','customer':%s}", App.customer("u1"))
        .expect(404);
    Answer first = keyed.post("/checkouts", sale, 500, App.customer("u1")).expect(201);
    app.post("/checkouts/" + first.id() + "/cancel").expect(200);

    Answer repeat =
        keyed
            .post(
                "/checkouts",
                "{ 'customer':%s, 'description':'Tea','currency':'USD','amount':500}",
                App.customer("u1"))
            .expect(201);

    assertThat(first.header("Idempotent-Replayed")).isNull();
    assertThat(repeat.header("Idempotent-Replayed")).isEqualTo("true");
    assertThat(repeat.id()).isEqualTo(first.id());
    assertThat(repeat.text("status")).isEqualTo("canceled");
    keyed
        .post("/checkouts", sale, 600, App.customer("u1"))
        .expectProblem(422, "idempotency_key_reused");
    assertThat(square.links()).hasSize(1);
  }

  @Test
  void aRepeatWhileTheFirstRunsIsToldSo() {
    square.parkAfterNext(CREATE_PAYMENT_LINK);
    Supplier<Answer> request =
        () ->
            app.underKey("k")
                .post("/checkouts", "{'product_id':'tides','customer':%s}", App.customer("u1"));
    var first = Timing.meanwhile(request);
    square.awaitParked(CREATE_PAYMENT_LINK);

    request.get().expectProblem(409, "request_in_progress");

    square.releaseParked();
    assertThat(first.join().id()).isEqualTo(request.get().id());
  }

  @Test
  @RunsAlone
  void keysWorkOnPostsThatLeaveNoObject() {
    Supplier<Answer> link =
        () ->
            app.underKey("link")
                .post("/shop-links", "{'customer':%s}", App.customer("u1"))
                .expect(201);
    assertThat(link.get().json()).isEqualTo(link.get().json());

    Supplier<Instant> advance =
        () ->
            Instant.parse(
                Client.operatorOf(server)
                    .underKey(app.tenantId())
                    .post("/test-clock", "{'advance':'PT10M'}")
                    .expect(200)
                    .text("now"));
    assertThat(Duration.between(advance.get(), advance.get())).isLessThan(Duration.ofMinutes(10));
  }

  @Test
  @AlsoOnH2
  void listsArePagedNewestFirstAndFiltered() {
    List<Answer> made =
        Stream.of("u1", "u2", "u3").map(buyer -> app.checkOut("tides", buyer)).toList();
    app.post("/checkouts/" + made.get(0).id() + "/cancel");

    assertThat(app.get("/checkouts?limit=2").json().path("data")).hasSize(2);
    assertThat(app.each("/checkouts?limit=2", "customer_id")).containsExactly("u3", "u2", "u1");
    assertThat(app.each("/checkouts?status=canceled", "customer_id")).containsExactly("u1");
    assertThat(app.each("/checkouts?customer_id=u2", "id")).containsExactly(made.get(1).id());
    assertThat(
            app.each("/checkouts?created_after=" + made.get(2).text("created_at"), "customer_id"))
        .containsExactly("u3");
    assertThat(app.list("/checkouts?created_before=2020-01-01")).isEmpty();
    Map.of("limit", "101", "status", "lost", "cursor", "x", "created_after", "yesterday")
        .forEach((name, value) -> app.get("/checkouts?" + name + "=" + value).expectInvalid(name));
  }

  @Test
  void theOpenApiDocumentSpellsThingsAsTheApiDoes() {
    Client anyone = new Client(server, null);
    eventually(() -> anyone.get("/health").expect(200));
    JsonNode document = anyone.get("/openapi.json").expect(200).json();
    JsonNode schemas = document.at("/components/schemas");

    assertThat(document.path("paths").fieldNames())
        .toIterable()
        .contains("/checkouts", "/checkouts/{id}/cancel", "/webhooks/square");
    assertThat(schemas.at("/CheckoutView/properties").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(() -> app.checkOut("tides", "u1").json().fieldNames());
    assertThat(schemas.at("/CheckoutStatus/enum").toString()).contains("\"expired\"");
    assertThat(schemas.at("/ErrorCode/enum").toString())
        .contains("already_purchased", "idempotency_key_reused");
    assertThat(schemas.at("/Reason/enum").toString()).contains("late_payment");
  }
}
