package io.tillhouse.bench.measure;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Generates load with clients that each send their next request as soon as the previous one is
 * answered.
 */
public final class Load {
  public static final int CLIENTS = 16;

  private Load() {}

  /** Runs the operation {@code count} times in all, and returns the operations per second. */
  public static double rateOf(int count, int clients, IntConsumer operation) {
    return rate(clients, number -> number < count, operation);
  }

  /** Repeats the operation for the given time, and returns the operations per second. */
  public static double rateFor(Duration time, int clients, Runnable operation) {
    long end = System.nanoTime() + time.toNanos();
    return rate(clients, number -> System.nanoTime() - end < 0, number -> operation.run());
  }

  /**
   * Returns the sum of the clients' individual rates. The clients start at intervals across {@code
   * spread}, because clients that start together stay in step and queue behind each other on every
   * request.
   */
  public static double staggeredRate(int clients, Duration spread, int each, Runnable operation) {
    double[] rates = new double[clients];
    rateOf(
        clients,
        clients,
        client -> {
          pause(spread.multipliedBy(client).dividedBy(clients));
          rates[client] =
              each * 1000 / millis(() -> IntStream.range(0, each).forEach(i -> operation.run()));
        });
    return Arrays.stream(rates).sum();
  }

  /**
   * Runs the operation {@code count} times from one client, and returns the median time in
   * milliseconds.
   */
  public static double medianMillis(int count, IntConsumer operation) {
    return Samples.of(count, number -> millis(() -> operation.accept(number))).median();
  }

  public static void pause(Duration time) {
    long end = System.nanoTime() + time.toNanos();
    while (end - System.nanoTime() > 0) {
      LockSupport.parkNanos(end - System.nanoTime());
    }
  }

  public static double millis(Runnable operation) {
    long start = System.nanoTime();
    operation.run();
    return (System.nanoTime() - start) / 1e6;
  }

  private static double rate(int clients, IntPredicate wanted, IntConsumer operation) {
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    Runnable client =
        () -> {
          for (int number = next.getAndIncrement();
              wanted.test(number);
              number = next.getAndIncrement()) {
            operation.accept(number);
            done.incrementAndGet();
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    try {
      double millis =
          millis(
              () ->
                  CompletableFuture.allOf(
                          Stream.generate(() -> CompletableFuture.runAsync(client, threads))
                              .limit(clients)
                              .toArray(CompletableFuture<?>[]::new))
                      .join());
      return done.get() * 1000 / millis;
    } finally {
      threads.shutdownNow();
    }
  }
}
