package io.tillhouse.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.time.Instant;
import java.util.Base64;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** An app's webhook endpoint. It counts each event once, and only if its signature is right. */
public final class Receiver implements AutoCloseable {
  private static final byte[] KEY = "a key that only the benchmark uses".getBytes(UTF_8);
  static final String SECRET = "whsec_" + Base64.getEncoder().encodeToString(KEY);

  private final Set<String> receivedIds = ConcurrentHashMap.newKeySet();

  private final Listener listener;
  private volatile CompletableFuture<Long> first = new CompletableFuture<>();

  Receiver() throws IOException {
    listener = new Listener(this::receive);
  }

  /** Sends an event as Tillhouse would. */
  public void sendSigned(String id, String body) {
    String timestamp = Long.toString(Instant.now().getEpochSecond());
    new Http(url())
        .with("webhook-id", id)
        .with("webhook-timestamp", timestamp)
        .with("webhook-signature", signature(id, timestamp, body))
        .post("/", body);
  }

  public void forget() {
    receivedIds.clear();
    first = new CompletableFuture<>();
  }

  public int count() {
    return receivedIds.size();
  }

  /**
   * Waits for the first event since {@link #forget}, and returns its arrival time by {@link
   * System#nanoTime}.
   */
  public long firstNanos() {
    return first.orTimeout(1, TimeUnit.MINUTES).join();
  }

  String url() {
    return listener.url();
  }

  @Override
  public void close() {
    listener.close();
  }

  private String receive(HttpExchange request, String body) {
    long now = System.nanoTime();
    var headers = request.getRequestHeaders();
    String id = headers.getFirst("webhook-id");
    if (signature(id, headers.getFirst("webhook-timestamp"), body)
        .equals(headers.getFirst("webhook-signature"))) {
      receivedIds.add(id);
      first.complete(now);
    }
    return "";
  }

  private static String signature(String id, String timestamp, String body) {
    return "v1," + Hmac.of(KEY, id + "." + timestamp + "." + body);
  }
}
