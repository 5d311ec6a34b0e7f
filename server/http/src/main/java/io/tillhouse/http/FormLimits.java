package io.tillhouse.http;

import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import io.undertow.util.Methods;
import java.util.concurrent.Semaphore;

/**
 * Limits the forms of the pages, judging each by its {@code Content-Length} before any of it is
 * read. A form takes several times its size once it is parsed, so large ones take turns.
 */
final class FormLimits implements HttpHandler {

  /**
   * Enough for the longest article in a writing system where each character takes nine bytes once
   * URL-encoded.
   */
  static final int MAX_BYTES = 3 << 20;

  private static final int SMALL_BYTES = 64 << 10;

  /**
   * Caps the total size of the forms larger than {@code SMALL_BYTES} that are being served at once.
   * A permit is one byte.
   */
  private final Semaphore largeFormBytes = new Semaphore(8 * MAX_BYTES);

  private final HttpHandler next;

  FormLimits(HttpHandler next) {
    this.next = next;
  }

  @Override
  public void handleRequest(HttpServerExchange exchange) throws Exception {
    boolean isPost = exchange.getRequestMethod().equals(Methods.POST);
    long length = exchange.getRequestContentLength();
    // A counter's stream would otherwise hold a large body's memory for as long as it is open.
    if (length > (isPost ? MAX_BYTES : IncomingBody.SMALL_BYTES)) {
      Exchanges.refuseBody(exchange, RequestFault.TOO_LARGE);
    } else if (length < 0
        && (isPost || exchange.getRequestHeaders().contains(Headers.TRANSFER_ENCODING))) {
      Exchanges.refuseBody(exchange, RequestFault.NO_LENGTH);
    } else if (length > SMALL_BYTES) {
      takeTurn(exchange, (int) length);
    }
    next.handleRequest(exchange);
  }

  private void takeTurn(HttpServerExchange exchange, int length) {
    if (largeFormBytes.tryAcquire(length)) {
      Exchanges.whenComplete(exchange, () -> largeFormBytes.release(length));
    } else {
      Exchanges.refuseBody(exchange, RequestFault.NO_ROOM);
    }
  }
}
