package io.tillhouse.payments.admin.selftest;

import com.google.common.collect.Comparators;
import io.tillhouse.payments.inbound.inbox.InboxEvents;
import io.tillhouse.payments.inbound.inbox.RefusedWebhook;
import io.tillhouse.payments.inbound.inbox.RefusedWebhooks;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import io.tillhouse.payments.platform.job.CallPacing;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.selftest.Check;
import io.tillhouse.payments.provider.selftest.CheckEnvironment;
import io.tillhouse.payments.provider.selftest.Leftover;
import io.tillhouse.payments.work.Postponed;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives a self-test's checks the clock, the inbox and the run's own row. */
@ApplicationScoped
class RunEnvironments {
  /** Ends a list whose pages never end. */
  private static final int MAX_CALLS_OF_A_CHECK = 1000;

  private static final int MAX_TRIES_UNDER_RATE_LIMIT = 5;
  private static final Duration POLL = Duration.ofMillis(100);
  private static final Pattern LOOPBACK =
      Pattern.compile("https?://(localhost|127(\\.\\d+){3}|\\[::1])([:/].*)?");

  @Inject SelfTests selfTests;
  @Inject InboxEvents inbox;
  @Inject RefusedWebhooks refused;
  @Inject BackgroundExecutor background;
  @Inject SecretCipher cipher;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  Environment of(SelfTest run, ProviderAccount account, Runnable keepLease) {
    return new Environment(run, account, keepLease);
  }

  /** The surroundings of the checks on one account. It is used by one thread. */
  final class Environment implements CheckEnvironment, CallPacing.Pacer {
    private final SelfTest run;
    private final ProviderAccount account;
    private final Runnable keepLease;
    private Instant checkBegan = clock.now();
    private int calls;

    private Environment(SelfTest run, ProviderAccount account, Runnable keepLease) {
      this.run = run;
      this.account = account;
      this.keepLease = keepLease;
    }

    void beginCheck() {
      checkBegan = clock.now();
      calls = 0;
    }

    /** A rate limit says nothing about the check, so the call is made again after a pause. */
    @Override
    public <T> T pace(Supplier<T> call) {
      Check.require(++calls <= MAX_CALLS_OF_A_CHECK, "It had not ended after a thousand calls.");
      for (int tries = 1; ; tries++) {
        stayInCharge();
        try {
          return call.get();
        } catch (OutcomeUnknown unknown) {
          Duration asked = unknown.retryAfter().orElseThrow(() -> unknown);
          if (tries == MAX_TRIES_UNDER_RATE_LIMIT || asked.compareTo(callTimeout()) > 0) {
            throw unknown;
          }
          pause(Comparators.max(asked, Duration.ofMillis(250L << tries)));
        }
      }
    }

    @Override
    public Instant now() {
      return clock.realNow();
    }

    @Override
    public Duration callTimeout() {
      return settings.providerTimeout();
    }

    @Override
    public void pause(Duration time) {
      Instant end = now().plus(time);
      while (now().isBefore(end)) {
        stayInCharge();
        LockSupport.parkNanos(POLL.toNanos());
      }
    }

    @Override
    public int callsMade() {
      return calls;
    }

    @Override
    public Executor executor() {
      return task -> {
        if (!background.start(task)) {
          throw new Postponed("No thread is free for it");
        }
      };
    }

    @Override
    public boolean hasFailed(String checkName) {
      String name = account.type() + "." + checkName;
      return stored().results().stream()
          .anyMatch(
              result -> result.name().equals(name) && result.status() == CheckResult.Status.FAILED);
    }

    @Override
    public List<Leftover> leftovers() {
      return stored().leftovers(cipher).on(account.id());
    }

    @Override
    public void changeLeftovers(UnaryOperator<List<Leftover>> change) {
      selfTests.change(
          run,
          locked -> locked.keep(locked.leftovers(cipher).changed(account.id(), change), cipher));
    }

    @Override
    public List<byte[]> webhooksAbout(String providerPaymentId) {
      return inbox.bodiesSince(account, checkBegan, providerPaymentId);
    }

    /** A webhook that names no merchant is counted against no tenant when it is refused. */
    @Override
    public Optional<String> refusedWebhook() {
      return Stream.concat(
              refused.of(account.tenant()).stream(),
              account.isKnownByKey() ? refused.ofUnknownMerchants().stream() : Stream.empty())
          .filter(count -> !count.lastAt().isBefore(checkBegan))
          .findFirst()
          .map(
              count ->
                  count.cause() == RefusedWebhook.Cause.UNKNOWN_MERCHANT
                      ? "No saved key verifies it. If it was this one, a proxy may be changing its body."
                      : count.cause().explanation());
    }

    @Override
    public boolean hasLoopbackUrl() {
      return LOOPBACK.matcher(account.notificationUrl(settings.publicUrl())).matches();
    }

    private SelfTest stored() {
      return selfTests.get(run.tenant(), run.id());
    }

    private void stayInCharge() {
      if (background.isStopping()) {
        throw new Postponed("This node is stopping");
      }
      keepLease.run();
    }
  }
}
