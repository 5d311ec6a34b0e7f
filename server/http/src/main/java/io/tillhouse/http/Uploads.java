package io.tillhouse.http;

import io.undertow.Handlers;
import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.server.handlers.RequestLimit;
import io.undertow.server.handlers.RequestLimitingHandler;
import jakarta.servlet.ServletContext;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/** Receives imports, images and attachments, which are far larger than any other body. */
public final class Uploads {
  /**
   * The attribute of the servlet context that holds the WAR's test of a sender, as a {@code
   * Function<String, Boolean>}. It is given the request's API key or session cookie.
   */
  public static final String SENDER_CHECK = "io.tillhouse.http.senderCheck";

  static final int MAX_IMPORT_BYTES = 20 << 20;
  static final int MAX_FILE_BYTES = 25 << 20;

  /** Apart from the other bodies, so that a file never takes the place of a payment or a form. */
  private static final MemoryBudget FILES = new MemoryBudget(64 << 20);

  /** Reading a file takes several times its size, so one is read at a time. */
  private static final RequestLimit TURNS = new RequestLimit(1);

  private Uploads() {}

  /**
   * Returns the handler of an upload route. Only a known sender gets memory and a turn.
   *
   * @param credentials finds what a request offers as proof of its sender
   */
  static HttpHandler before(
      HttpHandler servlets,
      int maxBytes,
      Duration grace,
      ServletContext context,
      Function<HttpServerExchange, Optional<String>> credentials) {
    HttpHandler inTurn =
        Handlers.predicate(
            exchange -> Exchanges.faultOf(exchange).isEmpty(),
            new RequestLimitingHandler(TURNS, servlets),
            servlets);
    HttpHandler reader = new BodyReader(maxBytes, grace, FILES, inTurn);
    HttpHandler checked =
        exchange -> {
          Optional<RequestFault> fault = faultOfSender(context, credentials.apply(exchange));
          fault.ifPresent(found -> Exchanges.refuseBody(exchange, found));
          (fault.isPresent() ? servlets : reader).handleRequest(exchange);
        };
    return exchange -> {
      if (Exchanges.faultOf(exchange).isPresent()) {
        servlets.handleRequest(exchange);
      } else {
        exchange.dispatch(checked); // The check reads the database, which an I/O thread must not.
      }
    };
  }

  @SuppressWarnings("unchecked")
  private static Optional<RequestFault> faultOfSender(
      ServletContext context, Optional<String> credentials) {
    var check = (Function<String, Boolean>) context.getAttribute(SENDER_CHECK);
    try {
      return credentials.map(check).orElse(false)
          ? Optional.empty()
          : Optional.of(RequestFault.UNKNOWN_SENDER);
    } catch (RuntimeException unavailable) {
      // The application authenticates the request itself, and reports the cause if it lasts.
      return Optional.of(RequestFault.NO_ROOM);
    }
  }
}
