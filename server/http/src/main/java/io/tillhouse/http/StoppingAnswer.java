package io.tillhouse.http;

import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import io.undertow.util.HttpString;
import io.undertow.util.StatusCodes;
import java.util.UUID;

/**
 * A server that is stopping turns requests away before they reach the API, with an HTML page. This
 * answers them with the API's problem document instead.
 */
record StoppingAnswer(HttpHandler next) implements HttpHandler {
  private static final HttpString REQUEST_ID = new HttpString("X-Request-Id");
  private static final String PROBLEM =
      """
      {"title":"Service Unavailable","status":503,"code":"server_busy",\
      "detail":"The server is stopping. Repeat the request.","request_id":"%s"}""";

  @Override
  public void handleRequest(HttpServerExchange exchange) throws Exception {
    exchange.addDefaultResponseListener(StoppingAnswer::answer);
    next.handleRequest(exchange);
  }

  private static boolean answer(HttpServerExchange exchange) {
    if (exchange.getStatusCode() != StatusCodes.SERVICE_UNAVAILABLE
        || !exchange.isResponseChannelAvailable()
        || exchange.getResponseHeaders().contains(REQUEST_ID)) {
      return false;
    }
    String id = "req_" + UUID.randomUUID().toString().replace("-", "").substring(0, 26);
    exchange
        .getResponseHeaders()
        .put(Headers.CONTENT_TYPE, "application/problem+json")
        .put(Headers.RETRY_AFTER, 1)
        .put(REQUEST_ID, id);
    exchange.getResponseSender().send(PROBLEM.formatted(id));
    return true;
  }
}
