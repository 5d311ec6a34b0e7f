package io.tillhouse.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.launcher.node.CommandFailure;
import java.io.IOException;
import java.net.Proxy;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import okhttp3.ConnectionPool;
import okhttp3.Headers;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/** Calls one server on this machine. Any status other than 200, 201 or 204 ends the run. */
public record Http(String base, Headers headers) {
  private static final MediaType JSON = MediaType.get("application/json");
  private static final OkHttpClient CLIENT =
      new OkHttpClient.Builder()
          .proxy(Proxy.NO_PROXY)
          .retryOnConnectionFailure(false)
          .connectionPool(new ConnectionPool(128, 15, TimeUnit.SECONDS))
          .readTimeout(Duration.ofMinutes(1))
          .build();

  public Http(String base) {
    this(base, Headers.of());
  }

  public Http with(String header, String value) {
    return new Http(base, headers.newBuilder().set(header, value).build());
  }

  public String get(String path) {
    return call("GET", path, null).body();
  }

  public String post(String path, String json) {
    return send("POST", path, json);
  }

  public String send(String method, String path, String json) {
    return call(method, path, RequestBody.create(json.getBytes(UTF_8), JSON)).body();
  }

  record Answer(String body, Headers headers) {}

  Answer call(String method, String path, @Nullable RequestBody body) {
    Request request =
        new Request.Builder().url(base + path).headers(headers).method(method, body).build();
    try (Response response = CLIENT.newCall(request).execute()) {
      String text = response.body().string();
      if (response.code() != 200 && response.code() != 201 && response.code() != 204) {
        throw new CommandFailure(
            "%s %s answered %d: %s".formatted(method, path, response.code(), text));
      }
      Response first = response;
      while (first.priorResponse() != null) {
        first = first.priorResponse();
      }
      return new Answer(text, first.headers());
    } catch (IOException e) {
      throw new CommandFailure(method + " " + path + " failed: " + e, e);
    }
  }
}
