package io.tillhouse.payments.admin.monitoring;

import io.tillhouse.payments.platform.job.BackgroundExecutor;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Makes a call that may hang in the background, one at a time. Callers share the call that is under
 * way, and stop waiting once it is overdue. A call that hangs for much longer is left behind, since
 * only its own connection may be dead.
 */
final class SharedCall<T> {
  private final Supplier<T> call;
  private final Duration patience;
  private final Duration leaveBehindAfter;
  private CompletableFuture<Optional<T>> answer =
      CompletableFuture.completedFuture(Optional.empty());
  private CompletableFuture<Void> ended = CompletableFuture.completedFuture(null);
  private long startedNanos;

  SharedCall(Supplier<T> call, Duration patience, Duration leaveBehindAfter) {
    this.call = call;
    this.patience = patience;
    this.leaveBehindAfter = leaveBehindAfter;
  }

  /** The answer is empty if the call fails, is overdue or finds no thread. */
  synchronized CompletableFuture<Optional<T>> start(BackgroundExecutor background) {
    if (ended.isDone() || System.nanoTime() - startedNanos > leaveBehindAfter.toNanos()) {
      CompletableFuture<Optional<T>> next = new CompletableFuture<>();
      CompletableFuture<Void> end = new CompletableFuture<>();
      answer = next.completeOnTimeout(Optional.empty(), patience.toMillis(), TimeUnit.MILLISECONDS);
      ended = end;
      startedNanos = System.nanoTime();
      if (!background.start(() -> run(next, end))) {
        end.complete(null);
        next.complete(Optional.empty());
      }
    }
    return answer;
  }

  private void run(CompletableFuture<Optional<T>> next, CompletableFuture<Void> end) {
    Optional<T> result = Optional.empty();
    try {
      result = Optional.of(call.get());
    } finally {
      end.complete(null);
      next.complete(result);
    }
  }
}
