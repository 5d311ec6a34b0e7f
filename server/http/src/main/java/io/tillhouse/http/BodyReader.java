package io.tillhouse.http;

import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import java.time.Duration;

/**
 * Passes a request on only when its whole body is in memory. Undertow's own {@code buffer-request}
 * has no deadline and no bound on memory, and skips a request that has {@code Expect}.
 *
 * @param grace how long a body may take, before the time that it earns by arriving
 */
record BodyReader(int maxBytes, Duration grace, MemoryBudget budget, HttpHandler next)
    implements HttpHandler {

  @Override
  public void handleRequest(HttpServerExchange exchange) throws Exception {
    if (exchange.isRequestComplete() || !exchange.isRequestChannelAvailable()) {
      next.handleRequest(exchange);
    } else if (exchange.getRequestContentLength() > maxBytes) {
      Exchanges.refuseBody(exchange, RequestFault.TOO_LARGE);
      next.handleRequest(exchange);
    } else if (exchange.isInIoThread()) {
      new IncomingBody(this, exchange).start();
    } else {
      exchange.dispatch(exchange.getIoThread(), this); // A pipelined request begins on a worker.
    }
  }
}
