package io.tillhouse.it.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.harness.Server;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Calls the API with one key. Bodies are format strings, with ' standing for ". */
public class Client {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Server server;
  private final String key;
  private final List<String> headers;

  public Client(Server server, String key) {
    this(server, key, List.of());
  }

  private Client(Server server, String key, List<String> headers) {
    this.server = server;
    this.key = key;
    this.headers = headers;
  }

  public static Client operatorOf(Server server) {
    return new Client(server, server.operatorKey());
  }

  public Client withHeader(String name, String value) {
    return new Client(
        server, key, Stream.concat(headers.stream(), Stream.of(name, value)).toList());
  }

  public Client underKey(String idempotencyKey) {
    return withHeader("Idempotency-Key", idempotencyKey);
  }

  public Client underNewKey() {
    return underKey(UUID.randomUUID().toString());
  }

  public Answer get(String path) {
    return send("GET", path, new byte[0]);
  }

  public Answer post(String path) {
    return send("POST", path, new byte[0]);
  }

  public Answer post(String path, String body, Object... values) {
    return send("POST", path, json(body, values));
  }

  public Answer put(String path, String body, Object... values) {
    return send("PUT", path, json(body, values));
  }

  public Answer patch(String path, String body, Object... values) {
    return send("PATCH", path, json(body, values));
  }

  public Answer delete(String path) {
    return send("DELETE", path, new byte[0]);
  }

  /** Returns the items from every page of a list, newest first. */
  public List<Answer> list(String path) {
    List<Answer> items = new ArrayList<>();
    for (String cursor = ""; cursor != null; ) {
      Answer page = get(path + (path.contains("?") ? "&" : "?") + "cursor=" + cursor).expect(200);
      page.json().path("data").forEach(item -> items.add(page.part(item)));
      cursor = page.text("next_cursor");
    }
    return items;
  }

  /** One field of every item of a list. */
  public List<String> each(String path, String field) {
    return list(path).stream().map(item -> item.text(field)).toList();
  }

  public Answer only(String path) {
    List<Answer> items = list(path);
    assertThat(items).as(path).hasSize(1);
    return items.get(0);
  }

  /** Fails the test if the OpenAPI document does not describe the answer. */
  public Answer send(String method, String path, byte[] body) {
    Answer answer = sendUnchecked(method, path, body);
    boolean isTheBalancers = answer.status() == 502 && answer.body().isEmpty();
    if (!isTheBalancers) {
      Contract.check(server, method, path, answer);
    }
    return answer;
  }

  /** For an answer that is not text. */
  public HttpResponse<byte[]> getBytes(String path) {
    return HTTP.sendAsync(
            request("GET", path, new byte[0]), HttpResponse.BodyHandlers.ofByteArray())
        .join();
  }

  Answer sendUnchecked(String method, String path, byte[] body) {
    var response =
        HTTP.sendAsync(request(method, path, body), HttpResponse.BodyHandlers.ofString()).join();
    return new Answer(response.statusCode(), response.body(), response.headers());
  }

  private HttpRequest request(String method, String path, byte[] body) {
    var request =
        HttpRequest.newBuilder(URI.create(server.url() + "/api/v1" + path))
            .timeout(Duration.ofSeconds(60))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    request.header("Content-Type", "application/json");
    Optional.ofNullable(key)
        .ifPresent(bearer -> request.header("Authorization", "Bearer " + bearer));
    for (int i = 0; i < headers.size(); i += 2) {
      request.setHeader(headers.get(i), headers.get(i + 1));
    }
    return request.build();
  }

  public Server server() {
    return server;
  }

  private static byte[] json(String body, Object... values) {
    return body.replace('\'', '"').formatted(values).getBytes(UTF_8);
  }
}
