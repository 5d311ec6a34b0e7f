package io.tillhouse.payments.store;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a long list down to what one statement can take as its parameters. */
public final class Batches {
  private static final int SIZE = 500;

  private Batches() {}

  public static <T> List<List<T>> of(Collection<T> values) {
    List<T> all = List.copyOf(values);
    return IntStream.iterate(0, from -> from < all.size(), from -> from + SIZE)
        .mapToObj(from -> all.subList(from, Math.min(from + SIZE, all.size())))
        .toList();
  }
}
