package io.tillhouse.it.operations;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Story;
import io.tillhouse.sandbox.api.Fault;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A request that is too large is refused, and the response says why. */
class LimitsIT extends Story {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final String WEBHOOK = "/api/v1/webhooks/square";
  private static final String ITEM = "{'kind':'item','currency':'USD','published':true,'title':'T'";
  private static final int MIB = 1 << 20;

  @Test
  void aBodyMayHave256KibHoweverItIsSent() {
    String padded = ITEM + "}" + " ".repeat(256 * 1024 - ITEM.length() - 1);
    app.put("/products/p", padded).expect(201);
    app.put("/products/p", padded + " ").expectProblem(413, "body_too_large");

    post(WEBHOOK, chunked(256 * 1024)).expectProblem(401, "invalid_signature");
    post(WEBHOOK, chunked(256 * 1024 + 1)).expectProblem(413, "body_too_large");
    post(WEBHOOK, chunked(11 * MIB)).expectProblem(413, "body_too_large");
    app.send("PUT", "/products/p", new byte[11 * MIB]).expectProblem(413, "body_too_large");
  }

  @ParameterizedTest
  @ValueSource(strings = {WEBHOOK, "/admin/sign-in", "/shop/write", "/counter/x"})
  void aHugeBodyIsRefusedBeforeAnyOfItHasCome(String path) throws IOException {
    try (RawRequest raw =
        new RawRequest(
            server, "POST", path, "Content-Type: " + FORM, "Content-Length: 5000000000")) {
      assertThat(raw.head()).startsWith("HTTP/1.1 413");
    }
  }

  @Test
  void jsonMayNest32Deep() {
    IntFunction<String> nested = depth -> "{'a':".repeat(depth) + "1" + "}".repeat(depth);

    app.put("/products/p", nested.apply(32)).expectProblem(422, "unknown_field", "a");
    assertThat(
            app.put("/products/p", nested.apply(33))
                .expectProblem(400, "malformed_request")
                .text("detail"))
        .contains("nested too deeply");
  }

  @Test
  void aListThatIsTooLongIsNamed() {
    app.put("/products/p", courseOf(500)).expect(201);
    app.put("/products/p", courseOf(501)).expectInvalid("chapters");

    String empties = "{\"chapters\":[" + "{},".repeat(80_000) + "{}]}";
    assertThat(app.put("/products/p", empties).expectInvalid("chapters").text("detail"))
        .contains("10,000 values");
    post(WEBHOOK, BodyPublishers.ofString(empties)).expectInvalid("chapters");
    app.get("/products?limit=101").expectInvalid("limit");
  }

  @Test
  void aFormMayHave3MibAnd1000Fields() {
    String page = "/shop/signed-out";
    IntFunction<BodyPublisher> form = size -> BodyPublishers.ofString("a=" + "x".repeat(size - 2));

    post(page, form.apply(3 * MIB)).expect(200);
    assertThat(post(page, form.apply(3 * MIB + 1)).expect(413).body()).contains("at most 3 MiB");
    assertThat(post(page, form.apply(11 * MIB)).expect(413).body()).contains("at most 3 MiB");
    post(page, chunked(11 * MIB)).expect(411);
    String fields =
        IntStream.range(0, 1001).mapToObj(i -> "f" + i + "=1").collect(Collectors.joining("&"));
    post(page, BodyPublishers.ofString(fields)).expect(400);
  }

  @Test
  void aBadlyEscapedFieldIsNotLogged() {
    post("/shop/signed-out", BodyPublishers.ofString("password=hunter2%zz")).expect(200);

    assertThat(log()).doesNotContain("hunter2");
  }

  @Test
  void largeFormsAreServedInTurnWhileOthersAreStillArriving() throws IOException {
    String page = "/shop/signed-out";
    BodyPublisher large = BodyPublishers.ofString("a=" + "x".repeat(100_000));
    List<RawRequest> unfinished = new ArrayList<>();
    try {
      while (unfinished.size() < 8) {
        RawRequest raw =
            new RawRequest(
                server,
                "POST",
                page,
                "Content-Type: " + FORM,
                "Content-Length: " + (3 * MIB - 10_000),
                "Expect: 100-continue");
        unfinished.add(raw);
        assertThat(raw.head()).startsWith("HTTP/1.1 100");
      }

      assertThat(atOnce(24, i -> post(page, large).status())).containsOnly(200);
      post(page, BodyPublishers.ofString("a=1")).expect(200);
    } finally {
      for (RawRequest raw : unfinished) {
        raw.close();
      }
    }
  }

  @Test
  void aPlainLogLineAndTheMetricsShowWorkThatIsPutOff() {
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY);
    Answer payment = app.charge(100, square.cardToken()).expect(202);

    eventually(
        () ->
            assertThat(log())
                .containsPattern(
                    "\\{request_id=\\w+, tenant_id=%s} %s will be tried again"
                        .formatted(app.tenantId(), payment.id())));
    eventually(() -> assertThat(Scrape.of(server).ageOf("payment")).isPositive());
    square.clearFaults();
    app.awaitPayment(payment.id(), "completed");
  }

  private static String courseOf(int chapters) {
    return IntStream.range(0, chapters)
        .mapToObj(i -> "{'id':'c" + i + "','title':'C','body':'Text.','url':null,'free':false}")
        .collect(Collectors.joining(",", ITEM.replace("item", "course") + ",'chapters':[", "]}"));
  }

  private static BodyPublisher chunked(int bytes) {
    return BodyPublishers.ofInputStream(
        () -> new ByteArrayInputStream(" ".repeat(bytes).getBytes(UTF_8)));
  }

  private Answer post(String path, BodyPublisher body) {
    var request =
        HttpRequest.newBuilder(server.url().resolve(path)).header("Content-Type", FORM).POST(body);
    var response = HTTP.sendAsync(request.build(), BodyHandlers.ofString()).join();
    return new Answer(response.statusCode(), response.body(), response.headers());
  }
}
