package io.tillhouse.payments.provider.account;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import io.tillhouse.payments.platform.job.CallPacing;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Holds back an account's background calls for as long as its provider asks. A request's own calls
 * are still made, because a buyer is waiting and the provider may have room by now.
 */
@ApplicationScoped
public class RateLimitPacer {
  private static final ThreadLocal<LongRead> LONG_READ = new ThreadLocal<>();

  /** A list's cursor does not last much longer. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

  private static final int MAX_TRIES = 4;
  private static final Duration POLL = Duration.ofMillis(100);

  @Inject RateLimits limits;
  @Inject BackgroundExecutor background;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  /** Work that is worth a waiting thread, once it has read something that it would lose. */
  private static final class LongRead {
    final Runnable keepLease;
    boolean begun;

    LongRead(Runnable keepLease) {
      this.keepLease = keepLease;
    }
  }

  /**
   * Runs work that reads long lists. In the background it waits out a short pause and reads on from
   * the same page. If it began again instead, it might reach the limit at that page every time.
   */
  public void waitingOutPauses(Runnable keepLease, Runnable work) {
    LongRead outer = LONG_READ.get();
    LONG_READ.set(BackgroundExecutor.runsThisThread() ? new LongRead(keepLease) : null);
    try {
      work.run();
    } finally {
      LONG_READ.set(outer);
    }
  }

  <T> T paced(AccountScoped account, Supplier<T> calls) {
    return CallPacing.under(
        new CallPacing.Pacer() {
          @Override
          public <R> R pace(Supplier<R> call) {
            return inTurn(account, call);
          }
        },
        calls);
  }

  private <T> T inTurn(AccountScoped account, Supplier<T> call) {
    for (int tries = 1; ; tries++) {
      if (BackgroundExecutor.runsThisThread()) {
        limits.pausedUntil(account).ifPresent(this::waitOrPostpone);
      }
      try {
        T answer = call.get();
        Optional.ofNullable(LONG_READ.get()).ifPresent(read -> read.begun = true);
        return answer;
      } catch (OutcomeUnknown unknown) {
        Duration asked = unknown.retryAfter().orElseThrow(() -> unknown);
        Instant end = transactions.call(() -> limits.hit(account, asked, clock.now()));
        if (!mayWait() || tries == MAX_TRIES) {
          throw OutcomeUnknown.rateLimited(
              String.valueOf(unknown.getMessage()), Duration.between(clock.now(), end));
        }
      }
    }
  }

  private static boolean mayWait() {
    return LONG_READ.get() != null && LONG_READ.get().begun;
  }

  private void waitOrPostpone(Instant end) {
    while (clock.now().isBefore(end)) {
      Duration left = Duration.between(clock.now(), end);
      if (!mayWait() || left.compareTo(LONGEST_WAIT) > 0 || background.isStopping()) {
        throw new Postponed("The provider has asked for a pause until " + end, left);
      }
      LockSupport.parkNanos(POLL.toNanos());
      LONG_READ.get().keepLease.run();
    }
  }
}
