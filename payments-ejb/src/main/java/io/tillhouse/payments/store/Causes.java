package io.tillhouse.payments.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists what lies behind an exception. Each is listed once, since they can form a cycle. */
public final class Causes {
  private Causes() {}

  /** The exception and its causes, outermost first. */
  public static List<Throwable> chainOf(Throwable failure) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Throwable> chain = new ArrayList<>();
    for (Throwable next = failure; next != null && seen.add(next); next = next.getCause()) {
      chain.add(next);
    }
    return chain;
  }

  /**
   * Suppressed exceptions are included because the transaction manager attaches the reason for a
   * failed commit as one.
   */
  static Stream<Throwable> of(Throwable failure) {
    Stream.Builder<Throwable> all = Stream.builder();
    collect(failure, Collections.newSetFromMap(new IdentityHashMap<>()), all);
    return all.build();
  }

  private static void collect(
      @Nullable Throwable failure, Set<Throwable> seen, Stream.Builder<Throwable> all) {
    if (failure != null && seen.add(failure)) {
      all.add(failure);
      collect(failure.getCause(), seen, all);
      for (Throwable suppressed : failure.getSuppressed()) {
        collect(suppressed, seen, all);
      }
    }
  }
}
