package io.tillhouse.launcher.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.function.IOFunction;

/** Calls a JSON API, and takes any answer but a 2xx as a failure. */
public final class JsonApi {
  public static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final URI base;
  private final Map<String, String> headers;
  private final Duration timeout;

  public JsonApi(URI base) {
    // The timeout is long because an audit reads a year of a provider's lists.
    this(base, Map.of("Content-Type", "application/json"), Duration.ofHours(1));
  }

  private JsonApi(URI base, Map<String, String> headers, Duration timeout) {
    this.timeout = timeout;
    this.base = base;
    this.headers = headers;
  }

  /** Encodes a value for a URL's query string. */
  public static String escaped(String value) {
    return URLEncoder.encode(value, UTF_8);
  }

  public JsonApi withKey(String bearerKey) {
    return withHeader("Authorization", "Bearer " + bearerKey);
  }

  public JsonApi withHeader(String name, String value) {
    var more = new HashMap<>(headers);
    more.put(name, value);
    return new JsonApi(base, more, timeout);
  }

  public JsonApi waitingAtMost(Duration time) {
    return new JsonApi(base, headers, time);
  }

  public JsonNode get(String path) {
    return call("GET", path, BodyPublishers.noBody(), JSON::readTree);
  }

  public JsonNode send(String method, String path, Object body) {
    return call(
        method, path, BodyPublishers.ofString(JSON.valueToTree(body).toString()), JSON::readTree);
  }

  public JsonNode upload(String path, byte[] file) {
    return withHeader("Content-Type", "application/octet-stream")
        .call("POST", path, BodyPublishers.ofByteArray(file), JSON::readTree);
  }

  /** Streams a response of any size, such as a file. */
  public void download(String path, OutputStream out) {
    call("GET", path, BodyPublishers.noBody(), reply -> reply.transferTo(out));
  }

  /** One of Tillhouse's problems is cut down to its code and its sentence. */
  private static String reasonIn(String errorBody) {
    try {
      JsonNode problem = JSON.readTree(errorBody);
      return problem.hasNonNull("code") && problem.hasNonNull("detail")
          ? problem.path("detail").asText() + " (" + problem.path("code").asText() + ")"
          : errorBody;
    } catch (JsonProcessingException e) {
      return errorBody;
    }
  }

  private <T> T call(
      String method,
      String path,
      HttpRequest.BodyPublisher body,
      IOFunction<InputStream, T> reader) {
    var request =
        HttpRequest.newBuilder(URI.create(base + path)).timeout(timeout).method(method, body);
    headers.forEach(request::header);
    var call = method + " " + base + path;
    try {
      HttpResponse<InputStream> reply = HTTP.send(request.build(), BodyHandlers.ofInputStream());
      try (var answer = reply.body()) {
        if (reply.statusCode() / 100 != 2) {
          String errorBody = new String(answer.readAllBytes(), UTF_8);
          throw new CommandFailure(
              call + " answered " + reply.statusCode() + ": " + reasonIn(errorBody));
        }
        return reader.apply(answer);
      }
    } catch (IOException e) {
      throw new CommandFailure(
          call + " failed: " + (e instanceof ConnectException ? "nothing answers there." : e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandFailure(call + " was interrupted.", e);
    }
  }
}
