package io.tillhouse.payments.admin.monitoring;

import io.tillhouse.payments.platform.job.BackgroundExecutor;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Makes a call that may hang in the background, one at a time. Callers share the call that is under
 * way, and stop waiting once it is overdue.
 */
final class SharedCall<T> {
  private final Supplier<T> call;
  private final Duration patience;
  private CompletableFuture<Optional<T>> answer = CompletableFuture.completedFuture(Optional.empty());
  private volatile boolean running;

  SharedCall(Supplier<T> call, Duration patience) {
    this.call = call;
    this.patience = patience;
  }

  /** The answer is empty if the call fails, is overdue or finds no thread. */
  synchronized CompletableFuture<Optional<T>> start(BackgroundExecutor background) {
    if (!running) {
      CompletableFuture<Optional<T>> next = new CompletableFuture<>();
      answer = next.completeOnTimeout(Optional.empty(), patience.toMillis(), TimeUnit.MILLISECONDS);
      running = true;
      if (!background.start(() -> run(next))) {
        running = false;
        next.complete(Optional.empty());
      }
    }
    return answer;
  }

  private void run(CompletableFuture<Optional<T>> next) {
    Optional<T> result = Optional.empty();
    try {
      result = Optional.of(call.get());
    } finally {
      running = false;
      next.complete(result);
    }
  }
}
