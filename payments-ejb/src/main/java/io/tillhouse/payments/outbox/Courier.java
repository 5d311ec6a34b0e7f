package io.tillhouse.payments.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.settings.Settings;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.Proxy;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import okhttp3.Call;
import okhttp3.ConnectionPool;
import okhttp3.Dns;
import okhttp3.Headers;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/** Makes one HTTP call to a receiver, and reports how it went whatever the receiver does. */
@ApplicationScoped
public class Courier {
  /** For the whole call, so that a receiver cannot stretch it by trickling bytes. */
  static final Duration TIMEOUT = Duration.ofSeconds(30);

  private static final int KEPT_REPLY_BYTES = 4096;
  private static final MediaType JSON = MediaType.get("application/json");

  @Inject Settings settings;
  private OkHttpClient http;

  @PostConstruct
  void openClient() {
    AddressGuard guard = new AddressGuard(settings.webhookAllow());
    http =
        new OkHttpClient.Builder()
            .dns(host -> guard.resolve(host, Dns.SYSTEM::lookup))
            .socketFactory(new GuardedSockets(guard))
            .proxy(Proxy.NO_PROXY)
            .followRedirects(false)
            // Every request that leaves is a counted attempt, so the client may not resend.
            .retryOnConnectionFailure(false)
            // Many servers close an idle connection after two to five seconds.
            .connectionPool(new ConnectionPool(64, 1, TimeUnit.SECONDS))
            .callTimeout(TIMEOUT)
            .connectTimeout(TIMEOUT)
            .readTimeout(TIMEOUT)
            .writeTimeout(TIMEOUT)
            .build();
  }

  @PreDestroy
  void closeClient() {
    http.dispatcher().cancelAll();
    http.connectionPool().evictAll();
  }

  Reply post(String url, Map<String, String> headers, byte[] body) {
    long start = System.nanoTime();
    try {
      Request request =
          new Request.Builder()
              .url(url)
              .headers(Headers.of(headers))
              .header("User-Agent", "Tillhouse")
              .post(RequestBody.create(body, JSON))
              .build();
      Call call = http.newCall(request);
      try (Response response = call.execute()) {
        String text = startOf(response);
        return new Reply(response.code(), millisSince(start), errorIn(response), text);
      }
    } catch (IOException | IllegalArgumentException e) {
      return new Reply(null, millisSince(start), describe(e), null);
    }
  }

  private static String startOf(Response response) throws IOException {
    return storable(new String(response.body().byteStream().readNBytes(KEPT_REPLY_BYTES), UTF_8));
  }

  private static @Nullable String errorIn(Response response) {
    if (response.isSuccessful()) {
      return null;
    }
    return "The receiver answered "
        + response.code()
        + (response.isRedirect() ? "; redirects are not followed" : "");
  }

  private static String describe(Exception failure) {
    if (failure instanceof AddressGuard.Blocked) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof InterruptedIOException) {
      return "Timed out: no complete answer within " + TIMEOUT.toSeconds() + " seconds";
    }
    String kind =
        failure instanceof SSLException
            ? "TLS failed"
            : failure instanceof UnknownHostException ? "Unknown host" : "The connection failed";
    String detail = storable(String.valueOf(failure.getMessage()));
    return kind + ": " + detail.substring(0, Math.min(detail.length(), 300));
  }

  /** PostgreSQL's text cannot hold a NUL. */
  private static String storable(String text) {
    return text.replace('\0', '?');
  }

  private static long millisSince(long startNanos) {
    return Duration.ofNanos(System.nanoTime() - startNanos).toMillis();
  }
}
