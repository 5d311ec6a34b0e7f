package io.tillhouse.payments.store;

import java.util.stream.Stream;

/** Unfolds a failure. */
final class Causes {
  private Causes() {}

  /** The transaction manager attaches the reason for a failed commit as a suppressed exception. */
  static Stream<Throwable> of(Throwable failure) {
    Stream<Throwable> deeper =
        Stream.concat(Stream.ofNullable(failure.getCause()), Stream.of(failure.getSuppressed()));
    return Stream.concat(Stream.of(failure), deeper.flatMap(Causes::of));
  }
}
