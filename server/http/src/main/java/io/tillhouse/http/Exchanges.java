package io.tillhouse.http;

import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.xnio.IoUtils;
import org.xnio.XnioExecutor;

/** What the handlers do to an exchange, above all marking it with a {@link RequestFault}. */
final class Exchanges {

  /** How long the rest of a refused body is thrown away, so that its sender sees the answer. */
  private static final Duration DISCARD_FOR = Duration.ofSeconds(30);

  private Exchanges() {}

  static void mark(HttpServerExchange exchange, RequestFault fault) {
    Map<String, String> attributes = new HashMap<>(attributesOf(exchange));
    attributes.put(RequestFault.ATTRIBUTE, fault.name());
    exchange.putAttachment(HttpServerExchange.REQUEST_ATTRIBUTES, attributes);
  }

  static Optional<RequestFault> faultOf(HttpServerExchange exchange) {
    return RequestFault.of(attributesOf(exchange).get(RequestFault.ATTRIBUTE));
  }

  /**
   * Also hides the body. A servlet sees an empty body once the request's channel has been taken, so
   * it cannot block on it. Undertow discards the rest after the answer, without a thread.
   */
  static void refuseBody(HttpServerExchange exchange, RequestFault fault) {
    mark(exchange, fault);
    exchange.getRequestChannel();
    exchange.getRequestHeaders().remove(Headers.CONTENT_TYPE);
    XnioExecutor.Key hangUp =
        exchange
            .getIoThread()
            .executeAfter(
                () -> IoUtils.safeClose(exchange.getConnection()),
                DISCARD_FOR.toMillis(),
                TimeUnit.MILLISECONDS);
    whenComplete(exchange, hangUp::remove);
  }

  /** Answers a fault with its bare status, for a servlet that knows nothing of faults. */
  static HttpHandler refusingBefore(HttpHandler next) {
    return exchange -> {
      Optional<RequestFault> fault = faultOf(exchange);
      if (fault.isPresent()) {
        exchange.setStatusCode(fault.get().status());
        exchange.getResponseSender().send("");
      } else {
        next.handleRequest(exchange);
      }
    };
  }

  static void whenComplete(HttpServerExchange exchange, Runnable action) {
    exchange.addExchangeCompleteListener(
        (completed, others) -> {
          action.run();
          others.proceed();
        });
  }

  private static Map<String, String> attributesOf(HttpServerExchange exchange) {
    Map<String, String> attributes = exchange.getAttachment(HttpServerExchange.REQUEST_ATTRIBUTES);
    return attributes == null ? Map.of() : attributes;
  }
}
