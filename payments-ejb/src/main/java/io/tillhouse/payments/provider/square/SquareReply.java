package io.tillhouse.payments.provider.square;

import io.tillhouse.payments.provider.OutcomeUnknown;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * What came back from one call. It need not be from Square: a proxy can answer too.
 *
 * @param resent whether the request was sent twice, because its first connection had died
 */
record SquareReply(
    String operation, int status, SquareJson body, Duration retryAfter, boolean resent) {
  private static final Set<String> NOT_FOUND = Set.of("NOT_FOUND", "CUSTOMER_NOT_FOUND");

  /** Returns the result. A success without a readable result is an unknown outcome. */
  <T> T read(Function<SquareJson, Optional<T>> reader) {
    if (status / 100 != 2) {
      throw SquareErrors.translate(this);
    }
    return reader.apply(body).orElseThrow(this::unreadable);
  }

  /** For a reply that may be empty, such as a page. Errors beside a 200 leave it in doubt. */
  SquareJson requireSuccess() {
    return read(json -> Optional.of(json).filter(all -> all.isObject() && errors().isEmpty()));
  }

  /** A 404 alone does not say so, because a proxy or a wrong address gives one too. */
  boolean saysNotFound() {
    return !OutcomeUnknown.isNoAnswer(status)
        && !codes().isEmpty()
        && NOT_FOUND.containsAll(codes());
  }

  List<SquareJson> errors() {
    return body.list("/errors").stream().filter(error -> error.id("/code").isPresent()).toList();
  }

  List<String> codes() {
    return SquareErrors.codesOf(errors());
  }

  OutcomeUnknown unreadable() {
    return new OutcomeUnknown(
        "Square's answer to " + operation + " was incomplete, or has an unknown status");
  }
}
