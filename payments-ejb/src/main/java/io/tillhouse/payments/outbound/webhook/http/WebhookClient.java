package io.tillhouse.payments.outbound.webhook.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.ShutdownSignal;
import io.tillhouse.settings.Settings;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ProtocolException;
import java.net.Proxy;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.net.ssl.SSLException;
import okhttp3.ConnectionPool;
import okhttp3.Dns;
import okhttp3.Headers;
import okhttp3.Interceptor;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;

/**
 * Makes one HTTP call to a receiver. Whatever the receiver does, the outcome is returned as a
 * {@link ReceiverResponse}.
 */
@ApplicationScoped
public class WebhookClient {
  /** The timeout covers the whole call, so that a receiver cannot prolong it by trickling bytes. */
  public static final Duration TIMEOUT = Duration.ofSeconds(30);

  /**
   * How long a shutdown waits for calls in progress. A healthy receiver answers within this time,
   * and so does not get its event twice.
   */
  private static final Duration GRACE = Duration.ofSeconds(3);

  private static final Duration POLL = Duration.ofMillis(25);
  private static final int KEPT_RESPONSE_BYTES = 4096;
  private static final int MAX_RESPONSE_MEBIBYTES = 16;
  private static final String HIDDEN_RETRY_AFTER = "Receiver-Retry-After";
  private static final MediaType JSON = MediaType.get("application/json");

  @Inject Settings settings;
  @Inject BusinessClock clock;
  @Inject ShutdownSignal signal;

  private OkHttpClient http;
  private volatile boolean hungUp;

  @PostConstruct
  void openClient() {
    AddressGuard guard = new AddressGuard(settings.webhookAllow());
    http =
        new OkHttpClient.Builder()
            .dns(host -> guard.resolve(host, Dns.SYSTEM::lookup))
            .socketFactory(new GuardedSockets(guard))
            .proxy(Proxy.NO_PROXY)
            .followRedirects(false)
            // Every request must be a counted attempt, so OkHttp may not resend on its own.
            .retryOnConnectionFailure(false)
            .addInterceptor(this::unlessHungUp)
            .addNetworkInterceptor(WebhookClient::hideRetryAfter)
            // Many servers close an idle connection after two to five seconds.
            .connectionPool(new ConnectionPool(64, 1, TimeUnit.SECONDS))
            .callTimeout(TIMEOUT)
            .connectTimeout(TIMEOUT)
            .readTimeout(TIMEOUT)
            .writeTimeout(TIMEOUT)
            .build();
    signal.onShutdown(this::hangUp);
  }

  private void hangUp() {
    long deadline = System.nanoTime() + GRACE.toNanos();
    while (http.dispatcher().runningCallsCount() > 0 && System.nanoTime() - deadline < 0) {
      LockSupport.parkNanos(POLL.toNanos());
    }
    hungUp = true;
    http.dispatcher().cancelAll();
  }

  /** Fails a call that starts after {@link #hangUp} has cancelled the running calls. */
  private Response unlessHungUp(Interceptor.Chain chain) throws IOException {
    if (hungUp) {
      throw new IOException(ReceiverResponse.CUT_OFF);
    }
    return chain.proceed(chain.request());
  }

  @PreDestroy
  void closeClient() {
    http.dispatcher().cancelAll();
    http.connectionPool().evictAll();
  }

  public ReceiverResponse post(String url, Map<String, String> headers, byte[] body) {
    long start = System.nanoTime();
    try {
      Request request =
          new Request.Builder()
              .url(url)
              .headers(Headers.of(headers))
              .header("User-Agent", "Tillhouse")
              .header("Accept-Encoding", "identity")
              .post(RequestBody.create(body, JSON))
              .build();
      try (Response response = http.newCall(request).execute()) {
        return read(response, start);
      }
    } catch (IOException | IllegalArgumentException e) {
      return new ReceiverResponse(null, millisSince(start), describe(e), null, Duration.ZERO);
    }
  }

  /**
   * A response counts as a success only once its body has been read to the end. The start of the
   * body is kept, and the rest is discarded.
   */
  private ReceiverResponse read(Response response, long start) {
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    String error =
        response.isSuccessful()
            ? null
            : "The receiver answered "
                + response.code()
                + (response.isRedirect() ? "; redirects are not followed" : "");
    try {
      InputStream in = response.body().byteStream();
      byte[] chunk = new byte[KEPT_RESPONSE_BYTES];
      long total = 0;
      for (int count; (count = in.read(chunk)) >= 0; total += count) {
        kept.write(chunk, 0, Math.min(count, KEPT_RESPONSE_BYTES - kept.size()));
        if (total > MAX_RESPONSE_MEBIBYTES << 20) {
          throw new ProtocolException("the reply went on past " + MAX_RESPONSE_MEBIBYTES + " MiB");
        }
      }
    } catch (IOException e) {
      error = requireNonNullElse(error, describe(e));
    }
    return new ReceiverResponse(
        response.code(),
        millisSince(start),
        error,
        storable(kept.toString(UTF_8)),
        RetryAfter.parse(response.header(HIDDEN_RETRY_AFTER), clock.realNow()));
  }

  /**
   * Renames the {@code Retry-After} header. Otherwise OkHttp would act on it, and would resend at
   * once on a 503 with a wait of zero.
   */
  private static Response hideRetryAfter(Interceptor.Chain chain) throws IOException {
    Response response = chain.proceed(chain.request());
    String wait = response.header("Retry-After", "");
    return response
        .newBuilder()
        .removeHeader("Retry-After")
        .header(HIDDEN_RETRY_AFTER, String.valueOf(wait).replaceAll("[^ -~]", ""))
        .build();
  }

  private String describe(Exception failure) {
    if (hungUp) {
      return ReceiverResponse.CUT_OFF;
    }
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
