package io.tillhouse.it.app;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.awaitility.core.ThrowingRunnable;

/** Helpers that wait for a condition, or run calls concurrently. */
public final class Timing {
  private Timing() {}

  /** Polls at growing intervals, so that a long wait leaves the CPU to the server. */
  public static void eventually(ThrowingRunnable assertion) {
    await()
        .atMost(Duration.ofSeconds(40))
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval((polls, last) -> Duration.ofMillis(Math.min(30L * polls, 250)))
        .untilAsserted(assertion);
  }

  /** Starts all the calls at the same moment, and returns their results in order. */
  public static <T> List<T> atOnce(int count, IntFunction<T> call) {
    Phaser start = new Phaser(count);
    List<CompletableFuture<T>> calls =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    meanwhile(
                        () -> {
                          start.arriveAndAwaitAdvance();
                          return call.apply(i);
                        }))
            .toList();
    return calls.stream().map(CompletableFuture::join).toList();
  }

  public static <T> CompletableFuture<T> meanwhile(Supplier<T> call) {
    return CompletableFuture.supplyAsync(call, task -> new Thread(task).start());
  }
}
