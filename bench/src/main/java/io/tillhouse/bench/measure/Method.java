package io.tillhouse.bench.measure;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The method of measurement: how long a run may warm up, and how many rounds it measures. */
public record Method(int rounds, Duration longestWarmUp, Consumer<String> progress) {
  private static final int WINDOW = 3;
  private static final double STILL_COMPILING = 0.2;
  private static final double STILL_RISING = 1.03;

  /** Runs until the last three rounds are no faster than the three before them. */
  public void warmUp(String what, DoubleSupplier rate) {
    long end = System.nanoTime() + longestWarmUp.toNanos();
    List<Double> rates = new ArrayList<>();
    while (!isLevel(rates) && System.nanoTime() - end < 0) {
      rates.add(rate.getAsDouble());
      progress.accept("warming up %s: %.0f/s".formatted(what, rates.get(rates.size() - 1)));
    }
    if (!isLevel(rates)) {
      progress.accept(what + " was NOT LEVEL yet when its warm-up ended");
    }
  }

  /**
   * Warms up with one client until the server's JIT compiler is mostly idle, and then under full
   * load. On a machine with few cores, full load starves the compiler, so the rate looks stable
   * long before it has stopped rising.
   */
  public void warmUp(
      String what, DoubleSupplier compilerSeconds, IntToDoubleFunction rateWithClients) {
    long end = System.nanoTime() + longestWarmUp.toNanos();
    double busy = 1;
    while (busy > STILL_COMPILING && System.nanoTime() - end < 0) {
      double before = compilerSeconds.getAsDouble();
      long start = System.nanoTime();
      double rate = rateWithClients.applyAsDouble(1);
      busy = (compilerSeconds.getAsDouble() - before) * 1e9 / (System.nanoTime() - start);
      progress.accept(
          "compiling for %s: %.0f/s, compiler %.0f%% busy".formatted(what, rate, busy * 100));
    }
    warmUp(what, () -> rateWithClients.applyAsDouble(Load.CLIENTS));
  }

  /** Measures the product and the baseline alternately, once each per round. */
  public Result compare(Target target, DoubleSupplier product, DoubleSupplier baseline) {
    return compare(List.of(target), () -> List.of(product.getAsDouble()), baseline).get(0);
  }

  /**
   * Compares several targets at once. Each round of the product gives one reading for each target.
   */
  public List<Result> compare(
      List<Target> targets, Supplier<List<Double>> product, DoubleSupplier baseline) {
    List<List<Double>> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      ours.add(product.get());
      theirs.add(baseline.getAsDouble());
      Target first = targets.get(0);
      progress.accept(
          "%s, round %d of %d: %s against %s"
              .formatted(
                  first.label(),
                  round + 1,
                  rounds,
                  ours.get(round).stream().map(first::show).collect(Collectors.joining(" and ")),
                  first.show(theirs.get(round))));
    }
    return IntStream.range(0, targets.size())
        .mapToObj(
            i ->
                new Result(
                    targets.get(i),
                    Samples.of(rounds, round -> ours.get(round).get(i)),
                    new Samples(theirs)))
        .toList();
  }

  static boolean isLevel(List<Double> rates) {
    int count = rates.size();
    return count >= 2 * WINDOW
        && new Samples(rates.subList(count - WINDOW, count)).median()
            <= STILL_RISING
                * new Samples(rates.subList(count - 2 * WINDOW, count - WINDOW)).median();
  }
}
