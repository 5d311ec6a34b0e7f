package io.tillhouse.http;

import io.undertow.Handlers;
import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.server.handlers.RequestLimitingHandler;
import io.undertow.util.Headers;
import io.undertow.util.Methods;

/**
 * Limits the forms of the pages, judging each by its {@code Content-Length} before any of it is
 * read.
 */
final class FormLimits implements HttpHandler {

  /**
   * Enough for the longest article in a writing system where each character takes nine bytes once
   * URL-encoded.
   */
  static final int MAX_BYTES = 3 << 20;

  /** An import's file, and the other fields of its form. */
  static final int MAX_BYTES_WITH_IMPORT = Uploads.MAX_IMPORT_BYTES + (64 << 10);

  /** An image or an attachment, and a form that may hold a chapter's text. */
  static final int MAX_BYTES_WITH_FILE = Uploads.MAX_FILE_BYTES + MAX_BYTES;

  private static final int SMALL_BYTES = 64 << 10;

  private static final int LARGE_AT_ONCE = 8;

  private final int maxBytes;
  private final HttpHandler next;

  FormLimits(int maxBytes, HttpHandler next) {
    this.maxBytes = maxBytes;
    this.next = next;
  }

  /**
   * A form takes several times its size once it is parsed, so large ones take turns. Put this after
   * the body is read, so that a slow client holds no turn.
   */
  static HttpHandler takingTurns(HttpHandler next) {
    return Handlers.predicate(
        exchange ->
            exchange.getRequestContentLength() > SMALL_BYTES
                && Exchanges.faultOf(exchange).isEmpty(),
        new RequestLimitingHandler(LARGE_AT_ONCE, next),
        next);
  }

  @Override
  public void handleRequest(HttpServerExchange exchange) throws Exception {
    boolean isPost = exchange.getRequestMethod().equals(Methods.POST);
    long length = exchange.getRequestContentLength();
    // A counter's stream would otherwise hold a large body's memory for as long as it is open.
    if (length > (isPost ? maxBytes : IncomingBody.SMALL_BYTES)) {
      Exchanges.refuseBody(exchange, RequestFault.TOO_LARGE);
    } else if (length < 0
        && (isPost || exchange.getRequestHeaders().contains(Headers.TRANSFER_ENCODING))) {
      Exchanges.refuseBody(exchange, RequestFault.NO_LENGTH);
    }
    next.handleRequest(exchange);
  }
}
