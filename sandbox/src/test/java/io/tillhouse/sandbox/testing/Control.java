package io.tillhouse.sandbox.testing;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.sandbox.wire.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A client for one part of the control API. Any answer but 200 is an exception. */
public record Control(String baseUrl) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  static Control merchantsOf(URI sandboxUrl) {
    return new Control(sandboxUrl + "/control/merchants");
  }

  static Control businessesOf(URI sandboxUrl) {
    return new Control(sandboxUrl + "/control/businesses");
  }

  public JsonNode get(String path) {
    return send(HttpRequest.newBuilder(URI.create(baseUrl + path)));
  }

  public List<JsonNode> list(String path) {
    return get(path).path("data").valueStream().toList();
  }

  public JsonNode post(String path) {
    return post(path, Map.of());
  }

  public JsonNode post(String path, Object body) {
    return send(
        HttpRequest.newBuilder(URI.create(baseUrl + path))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(Json.tree(body).toString())));
  }

  private static JsonNode send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response =
          HTTP.send(
              request.timeout(Duration.ofSeconds(30)).build(),
              HttpResponse.BodyHandlers.ofString());
      if (response.statusCode() != 200) {
        throw new IllegalStateException(
            "%s answered %d: %s".formatted(response.uri(), response.statusCode(), response.body()));
      }
      return Json.parse(response.body()).orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
