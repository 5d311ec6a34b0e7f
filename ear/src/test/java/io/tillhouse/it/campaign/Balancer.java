package io.tillhouse.it.campaign;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.tillhouse.it.harness.TestRun;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A minimal round-robin load balancer. Each request goes to the next node that accepts a
 * connection.
 */
final class Balancer implements AutoCloseable {
  private static final Set<String> OF_ONE_HOP =
      Set.of("connection", "content-length", "host", "transfer-encoding", "upgrade", "expect");

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final AtomicInteger nextNode = new AtomicInteger();
  private final Set<URI> leftOut = ConcurrentHashMap.newKeySet();
  private final List<URI> nodes;
  private final HttpServer http;

  Balancer(List<URI> nodes) throws IOException {
    this.nodes = nodes;
    http =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), TestRun.freePort()), 512);
    http.setExecutor(threads);
    http.createContext("/", this::forward);
    http.start();
  }

  URI url() {
    return URI.create("http://127.0.0.1:" + http.getAddress().getPort());
  }

  /** Sends the node no new requests, as a balancer does once the node's health check fails. */
  void leaveOut(URI node) {
    leftOut.add(node);
  }

  void takeBack(URI node) {
    leftOut.remove(node);
  }

  @Override
  public void close() {
    threads.shutdownNow();
    http.stop(0);
  }

  private void forward(HttpExchange exchange) throws IOException {
    try (exchange) {
      HttpResponse<byte[]> answer = ask(exchange, exchange.getRequestBody().readAllBytes());
      if (answer == null) {
        exchange.sendResponseHeaders(502, -1);
        return;
      }
      answer.headers().map().entrySet().stream()
          .filter(header -> isEndToEnd(header.getKey()))
          .forEach(header -> exchange.getResponseHeaders().put(header.getKey(), header.getValue()));
      byte[] body = answer.body();
      exchange.sendResponseHeaders(answer.statusCode(), body.length == 0 ? -1 : body.length);
      exchange.getResponseBody().write(body);
    }
  }

  /**
   * Returns null if the node died while handling the request, or if no node is up. A request that a
   * node may have begun to handle is not resent.
   */
  private HttpResponse<byte[]> ask(HttpExchange exchange, byte[] body) {
    int first = nextNode.incrementAndGet();
    for (int i = 0; i < nodes.size(); i++) {
      URI node = nodes.get((first + i) % nodes.size());
      if (leftOut.contains(node)) {
        continue;
      }
      var request =
          HttpRequest.newBuilder(node.resolve(exchange.getRequestURI()))
              .timeout(Duration.ofSeconds(50))
              .method(exchange.getRequestMethod(), HttpRequest.BodyPublishers.ofByteArray(body));
      exchange.getRequestHeaders().entrySet().stream()
          .filter(header -> isEndToEnd(header.getKey()))
          .forEach(header -> request.header(header.getKey(), header.getValue().get(0)));
      try {
        return client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join();
      } catch (CompletionException e) {
        if (!(e.getCause() instanceof ConnectException)) {
          return null;
        }
      }
    }
    return null;
  }

  private static boolean isEndToEnd(String header) {
    return !OF_ONE_HOP.contains(header.toLowerCase(Locale.ROOT));
  }
}
