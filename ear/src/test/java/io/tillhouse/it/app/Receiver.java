package io.tillhouse.it.app;

import static io.tillhouse.it.app.Timing.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

/** An app's webhook endpoint on loopback. It answers 200 unless told otherwise. */
public final class Receiver implements AutoCloseable {
  public static final HttpHandler ACCEPT = exchange -> exchange.sendResponseHeaders(200, -1);

  /** Accepts the request, and does not answer until the receiver is closed. */
  public static final HttpHandler HANG =
      exchange -> {
        while (!Thread.currentThread().isInterrupted()) {
          LockSupport.park();
        }
      };

  private final HttpServer http;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Queue<Received> received = new ConcurrentLinkedQueue<>();
  private final Queue<Integer> nextStatuses = new ConcurrentLinkedQueue<>();
  private volatile HttpHandler behaviour =
      exchange -> exchange.sendResponseHeaders(requireNonNullElse(nextStatuses.poll(), 200), -1);

  /** One request, exactly as it arrived. */
  public record Received(String path, HttpHeaders headers, String body) {
    public JsonNode json() {
      return Answer.parse(body);
    }

    public String header(String name) {
      return headers.firstValue(name).orElse(null);
    }

    /** Verifies the signature with the Standard Webhooks library. */
    public boolean isSignedWith(String secret) {
      try {
        new Webhook(secret).verify(body, headers);
        return true;
      } catch (Exception e) {
        return false;
      }
    }
  }

  public Receiver() {
    this(InetAddress.getLoopbackAddress());
  }

  public Receiver(InetAddress loopback) {
    try {
      http = HttpServer.create(new InetSocketAddress(loopback, 0), 100);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    http.setExecutor(threads);
    http.createContext(
        "/",
        exchange -> {
          try (exchange) {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            HttpHandler answer = behaviour;
            received.add(
                new Received(
                    exchange.getRequestURI().getPath(),
                    HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true),
                    body));
            answer.handle(exchange);
          }
        });
    http.start();
  }

  public String url() {
    return "http://%s:%d/events"
        .formatted(http.getAddress().getAddress().getHostAddress(), http.getAddress().getPort());
  }

  public void answerNext(Integer... statuses) {
    nextStatuses.addAll(List.of(statuses));
  }

  public void behave(HttpHandler handler) {
    behaviour = handler;
  }

  public List<Received> all() {
    return List.copyOf(received);
  }

  public List<Received> ofType(String type) {
    return all().stream()
        .filter(request -> request.json().path("type").asText().equals(type))
        .toList();
  }

  public Received awaitOne(String type) {
    eventually(() -> assertThat(ofType(type)).hasSize(1));
    return ofType(type).get(0);
  }

  public List<Received> awaitCount(int count) {
    eventually(() -> assertThat(all()).hasSize(count));
    return all();
  }

  @Override
  public void close() {
    threads.shutdownNow();
    http.stop(0);
  }
}
