package io.tillhouse.it.operations;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Story;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A malformed header or escape is ignored, or gets a problem document. */
class OddRequestsIT extends Story {

  private static final String FORM = "Content-Type: application/x-www-form-urlencoded";
  private static final List<String> HEADERS =
      List.of(
          "Accept: */*;q=x",
          "Accept: */*;q=2",
          "Accept: /",
          "Accept: ,",
          "Accept:",
          "Accept: json",
          "Accept: text/html;q=",
          "Accept: */*;charset=nonsense",
          "Accept: */*;a=\"",
          "Accept: text/html, image/gif, *; q=.2, */*; q=.2",
          "Content-Type: /",
          "Content-Type:",
          "Content-Type: application/json; charset=\"",
          "Content-Type: text/plain; charset=a b",
          "Content-Type: multipart/form-data",
          FORM + "; charset=nonsense",
          "Content-Language: ;;",
          "Content-Encoding: ;q",
          "Accept-Language: en;q=x",
          "Accept-Language: -,_,;",
          "Accept-Charset: ;q=x",
          "Accept-Encoding: gzip;q=x",
          "Cookie: =;\"; $Version=x; a=\"; \u00ff=\u00ff",
          "Cookie: $Version=1; a=b; $Path; JSESSIONID=%",
          IntStream.range(0, 300)
              .mapToObj(i -> "c" + i + "=1")
              .collect(Collectors.joining("; ", "Cookie: ", "")),
          "If-Modified-Since: yesterday",
          "If-None-Match: \"",
          "Range: bytes=9-1,-",
          "Date: never",
          "Expect: nothing",
          "Faces-Request: partial/ajax",
          "X-Forwarded-For: [,\u00ff",
          "X-Request-Id: \u0000");

  private String apiKey;

  @BeforeEach
  void makeKey() {
    apiKey = app.post("/api-keys", "{'name':'raw'}").expect(201).text("api_key");
  }

  @Test
  void theApiIgnoresThem() throws IOException {
    SoftAssertions softly = new SoftAssertions();
    String operator = "Authorization: Bearer " + server.operatorKey();
    for (String header : HEADERS) {
      String item = "{\"kind\":\"item\",\"currency\":\"USD\",\"published\":true,\"title\":\"T\"}";
      softly
          .assertThat(
              List.of(
                  send("GET", "/api/v1/health/live", "", header),
                  send("GET", "/api/v1/products", "", header, key()),
                  send("PUT", "/api/v1/products/p", item, header, key()),
                  send("GET", "/api/v1/metrics", "", header, operator),
                  send("GET", "/api/reference.js", "", header)))
          .as(header)
          .map(OddRequestsIT::statusOf)
          .isSubsetOf(200, 201);
      softly
          .assertThat(send("GET", "/api/v1/nothing", "", header))
          .as(header)
          .contains("application/problem+json", "not_found", "X-Request-Id");
    }
    softly.assertAll();
    assertThat(send("GET", "/api/v1/products", "", "Accept: text/html", key()))
        .contains("not_acceptable");
    assertThat(send("GET", "/api/v1/products", "", "Authorization: Bearer \u0000\u00ff"))
        .contains("unauthorized");
    String charge = "{\"amount\":100,\"currency\":\"USD\",\"source_id\":\"%s\"}";
    assertThat(
            send(
                "POST",
                "/api/v1/payments",
                charge.formatted(square.cardToken()),
                "Idempotency-Key: a\u0000\u00ff",
                key()))
        .startsWith("HTTP/1.1 201");
    assertThat(log()).doesNotContain("RESTEASY");
  }

  @Test
  void aSignedWebhookIsTaken() throws IOException {
    List<String> headers = Stream.concat(HEADERS.stream(), Stream.of("Accept: text/html")).toList();
    for (int i = 0; i < headers.size(); i++) {
      String body =
          "{\"merchant_id\":\"%s\",\"type\":\"other\",\"event_id\":\"%d\"}"
              .formatted(square.merchantId(), i);
      String signature =
          "x-square-hmacsha256-signature: " + square.sign(App.notificationUrl(server), body);

      assertThat(send("POST", "/api/v1/webhooks/square?x=%zz[|]", body, headers.get(i), signature))
          .as(headers.get(i))
          .startsWith("HTTP/1.1 200");
    }
    eventually(
        () ->
            assertThat(
                    server.sql(
                        "select id from inbox_event where tenant_id = ? and type = 'other'",
                        app.tenantId()))
                .hasSameSizeAs(headers));
  }

  @Test
  void thePagesIgnoreThem() throws IOException {
    SoftAssertions softly = new SoftAssertions();
    for (String header : HEADERS) {
      softly
          .assertThat(
              List.of(
                  send("GET", "/admin/sign-in?x=%", "", header),
                  send("GET", "/resources/css/shop.css", "", header),
                  send("POST", "/shop/signed-out", "a=%C3%A9", header),
                  send("GET", "/admin/home", "", header),
                  send("GET", "/shop/courses", "", header),
                  send("GET", "/counter/%zz", "", header)))
          .as(header)
          .map(OddRequestsIT::statusOf)
          .matches(
              statuses -> statuses.toString().matches("\\[(200|30.), 200, 200, 30., 30., 400]"));
    }
    softly.assertAll();
  }

  @Test
  void aBadEscapeInAQueryIsTextAndInAPathIsRefused() throws IOException {
    app.post("/shop-links", "{'customer':%s}", App.customer("a")).expect(201);

    assertThat(send("GET", "/api/v1/products?limit=%zz", "", key()))
        .contains("application/problem+json", "\"field\":\"limit\"");
    for (String query : List.of("q=100%", "q=%ff", "q={|}\u00c3\u00a9", "q=%a&%=%&=&&")) {
      assertThat(send("GET", "/api/v1/customers?" + query, "", key()))
          .as(query)
          .startsWith("HTTP/1.1 200")
          .contains("\"data\":[]");
    }
    for (String id : List.of("%zz", "%", "%ff", "a;b=%")) {
      assertThat(send("GET", "/api/v1/customers/" + id, "", key()))
          .as(id)
          .contains("application/problem+json", "malformed_request");
    }
    assertThat(send("GET", "/api/v1/customers/%61", "", key())).startsWith("HTTP/1.1 200");
    assertThat(send("GET", "/%61dmin/home", "")).startsWith("HTTP/1.1 30");
    assertThat(send("GET", "/resources/%2e%2e/WEB-INF/web.xml", "")).startsWith("HTTP/1.1 404");
  }

  private String key() {
    return "Authorization: Bearer " + apiKey;
  }

  private static int statusOf(String answer) {
    return Integer.parseInt(answer.substring(9, 12));
  }

  private String send(String method, String path, String body, String... headers)
      throws IOException {
    String[] all =
        Stream.concat(
                Stream.of(headers),
                Stream.of("Connection: close", "Content-Length: " + body.length()))
            .toArray(String[]::new);
    try (RawRequest raw = new RawRequest(server, method, path, all)) {
      return raw.send(body).answer();
    }
  }
}
