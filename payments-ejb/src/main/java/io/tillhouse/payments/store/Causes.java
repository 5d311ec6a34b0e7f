package io.tillhouse.payments.store;

import java.util.stream.Stream;

/** Lists an exception with all its causes and suppressed exceptions. */
final class Causes {
  private Causes() {}

  /**
   * Suppressed exceptions are included because the transaction manager attaches the reason for a
   * failed commit as one.
   */
  static Stream<Throwable> of(Throwable failure) {
    Stream<Throwable> deeper =
        Stream.concat(Stream.ofNullable(failure.getCause()), Stream.of(failure.getSuppressed()));
    return Stream.concat(Stream.of(failure), deeper.flatMap(Causes::of));
  }
}
