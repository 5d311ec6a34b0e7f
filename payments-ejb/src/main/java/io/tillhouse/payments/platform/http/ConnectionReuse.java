package io.tillhouse.payments.platform.http;

import static java.net.HttpURLConnection.HTTP_CLIENT_TIMEOUT;
import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.common.collect.MapMaker;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Locale;
import java.util.Map;
import okhttp3.Call;
import okhttp3.Connection;
import okhttp3.ConnectionPool;
import okhttp3.EventListener;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;

/**
 * Decides which requests share connections, and is the only place that sends a request twice.
 *
 * <p>A server may close a kept connection at any moment without saying so, and a client cannot tell
 * whether the request that it was just sending got through. So only a {@link Resendable} request
 * takes a kept connection. If that connection dies before any reply, the request is sent once more
 * on a new one. Every other request gets a connection of its own, and is never sent again.
 */
public final class ConnectionReuse {
  private static final String RETRY_AFTER = "Retry-After";
  private static final String HIDDEN_RETRY_AFTER = "Hidden-Retry-After";

  /** For each connection that has had a reply, whether its server may take another request. */
  private final Map<Connection, Boolean> staysOpen = new MapMaker().weakKeys().makeMap();

  private final OkHttpClient unpooled;

  /** What has happened to one call. Only the calling thread uses it. */
  private static final class Progress {
    boolean onKeptConnection;
    boolean sent;
    boolean heard;

    static Progress of(Call call) {
      return call.tag(Progress.class, Progress::new);
    }
  }

  private ConnectionReuse(OkHttpClient pooled) {
    OkHttpClient.Builder builder =
        pooled.newBuilder().connectionPool(new ConnectionPool(0, 1, SECONDS));
    builder.interceptors().clear();
    unpooled = builder.build();
  }

  /** Builds the client, whose call timeout covers both sends of a request together. */
  public static OkHttpClient build(OkHttpClient.Builder builder) {
    builder
        .retryOnConnectionFailure(false)
        .followRedirects(false)
        .networkInterceptors()
        .add(0, ConnectionReuse::hideRetryAfter);
    ConnectionReuse reuse = new ConnectionReuse(builder.build());
    builder.networkInterceptors().add(0, reuse::watchConnection);
    return builder
        .addInterceptor(ConnectionReuse::showRetryAfter)
        .addInterceptor(reuse::send)
        .eventListener(
            new EventListener() {
              @Override
              public void responseHeadersStart(Call call) {
                Progress.of(call).heard = true;
              }
            })
        .build();
  }

  private Response send(Interceptor.Chain chain) throws IOException {
    long start = System.nanoTime();
    Request request = chain.request();
    if (request.tag(Resendable.class) == null) {
      return onNewConnection(request, start);
    }
    Progress progress = Progress.of(chain.call());
    try {
      Response response = chain.proceed(request);
      // Some servers announce that they close an idle connection, with a 408 that answers nothing.
      if (!progress.onKeptConnection
          || response.code() != HTTP_CLIENT_TIMEOUT
          || !endsConnection(response)) {
        return response;
      }
      response.close();
    } catch (IOException e) {
      boolean answered =
          e instanceof BrokenReply reply ? reply.status() != HTTP_CLIENT_TIMEOUT : progress.heard;
      if (!progress.onKeptConnection
          || answered
          || e instanceof InterruptedIOException
          || chain.call().isCanceled()) {
        throw e;
      }
    }
    return onNewConnection(
        progress.sent
            ? request.newBuilder().tag(Resendable.class, Resendable.RESENT).build()
            : request,
        start);
  }

  private Response onNewConnection(Request request, long startNanos) throws IOException {
    Call call = unpooled.newCall(request.newBuilder().header("Connection", "close").build());
    if (unpooled.callTimeoutMillis() > 0) {
      long spent = System.nanoTime() - startNanos;
      long left = MILLISECONDS.toNanos(unpooled.callTimeoutMillis()) - spent;
      call.timeout().timeout(Math.max(1, left), NANOSECONDS);
    }
    return call.execute();
  }

  private Response watchConnection(Interceptor.Chain chain) throws IOException {
    Connection connection = requireNonNull(chain.connection());
    Progress progress = Progress.of(chain.call());
    Boolean open = staysOpen.get(connection);
    progress.onKeptConnection = open != null;
    if (Boolean.FALSE.equals(open)) {
      throw new IOException("The server takes no further request on this connection");
    }
    progress.sent = true;
    Response response = chain.proceed(chain.request());
    staysOpen.put(connection, !endsConnection(response));
    return response;
  }

  /** OkHttp itself takes an HTTP/1.0 connection to stay open. */
  private static boolean endsConnection(Response response) {
    String options = String.join(",", response.headers("Connection")).toLowerCase(Locale.ROOT);
    return options.contains("close")
        || (response.protocol() == Protocol.HTTP_1_0 && !options.contains("keep-alive"));
  }

  /** OkHttp would resend any request at once on a 503 with a wait of zero. */
  private static Response hideRetryAfter(Interceptor.Chain chain) throws IOException {
    return rename(chain.proceed(chain.request()), RETRY_AFTER, HIDDEN_RETRY_AFTER);
  }

  private static Response showRetryAfter(Interceptor.Chain chain) throws IOException {
    return rename(chain.proceed(chain.request()), HIDDEN_RETRY_AFTER, RETRY_AFTER);
  }

  private static Response rename(Response response, String header, String name) {
    String value = response.header(header);
    return value == null
        ? response
        : response
            .newBuilder()
            .removeHeader(header)
            .header(name, value.replaceAll("[^ -~]", ""))
            .build();
  }
}
