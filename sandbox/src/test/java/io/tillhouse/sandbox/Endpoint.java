package io.tillhouse.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.tillhouse.sandbox.wire.Json;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A webhook endpoint on loopback that remembers what it acknowledged. */
public final class Endpoint implements AutoCloseable {
  public record Received(Headers headers, String body) {
    String type() {
      return Json.parse(body).orElseThrow().path("type").asText();
    }
  }

  private final List<Received> received = new CopyOnWriteArrayList<>();
  private final AtomicInteger refusals = new AtomicInteger();
  private final HttpServer server;

  public Endpoint() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", this::receive);
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
  }

  public void refuseNext(int count) {
    refusals.set(count);
  }

  public List<Received> received() {
    return received;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void receive(HttpExchange exchange) throws IOException {
    try (exchange) {
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      boolean refuse = refusals.getAndDecrement() > 0;
      if (!refuse) {
        received.add(new Received(exchange.getRequestHeaders(), body));
      }
      exchange.sendResponseHeaders(refuse ? 500 : 200, -1);
    }
  }
}
