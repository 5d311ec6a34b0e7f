package io.tillhouse.launcher.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tillhouse.launcher.node.Failure;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Calls a JSON API on this machine, and takes any answer but a 2xx as a failure. */
public final class JsonApi {
  static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final URI base;
  private final Map<String, String> headers;

  public JsonApi(URI base) {
    this(base, Map.of("Content-Type", "application/json"));
  }

  private JsonApi(URI base, Map<String, String> headers) {
    this.base = base;
    this.headers = headers;
  }

  public JsonApi withKey(String bearerKey) {
    return withHeader("Authorization", "Bearer " + bearerKey);
  }

  JsonApi withHeader(String name, String value) {
    var more = new HashMap<>(headers);
    more.put(name, value);
    return new JsonApi(base, more);
  }

  public JsonNode get(String path) {
    return call("GET", path, "");
  }

  public JsonNode send(String method, String path, Object body) {
    return call(method, path, JSON.valueToTree(body).toString());
  }

  private JsonNode call(String method, String path, String body) {
    var request =
        HttpRequest.newBuilder(URI.create(base + path))
            .timeout(Duration.ofHours(1)) // An audit reads a year of a provider's lists.
            .method(method, BodyPublishers.ofString(body));
    headers.forEach(request::header);
    var call = method + " " + base + path;
    try {
      HttpResponse<String> reply = HTTP.send(request.build(), BodyHandlers.ofString());
      if (reply.statusCode() / 100 != 2) {
        throw new Failure(call + " answered " + reply.statusCode() + ": " + reply.body());
      }
      return JSON.readTree(reply.body());
    } catch (IOException e) {
      throw new Failure(call + " failed: " + e, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure(call + " was interrupted.", e);
    }
  }
}
