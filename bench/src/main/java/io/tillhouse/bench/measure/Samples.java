package io.tillhouse.bench.measure;

import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Repeated readings of one quantity. */
public record Samples(List<Double> values) {
  public static Samples of(int count, IntToDoubleFunction reading) {
    return new Samples(IntStream.range(0, count).mapToObj(reading::applyAsDouble).toList());
  }

  public double median() {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  public double min() {
    return Collections.min(values);
  }

  public double max() {
    return Collections.max(values);
  }

  /** Divides each reading by the reading of the same round in {@code other}. */
  Samples over(Samples other) {
    return of(values.size(), round -> values.get(round) / other.values.get(round));
  }
}
