package io.tillhouse.payments.provider.selftest;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;

/** What the running self-test does for its checks. */
public interface CheckEnvironment {
  /** By the real clock, like every time that is sent to a provider. */
  Instant now();

  /** The longest wait for one call. */
  Duration callTimeout();

  void pause(Duration time);

  /** How many HTTP calls the current check has made on its own thread. */
  int callsMade();

  /** Runs a task beside the check. */
  Executor executor();

  /** Whether the provider's check of this name has failed earlier in the run. */
  boolean hasFailed(String checkName);

  List<Leftover> leftovers();

  /** Commits the change, so that whoever resumes the run can clean up. */
  void changeLeftovers(UnaryOperator<List<Leftover>> change);

  /**
   * The bodies of the verified webhooks that came during the current check, and name this payment
   * or none.
   */
  List<byte[]> webhooksAbout(String providerPaymentId);

  /** Says why a webhook was refused during the current check, if one was. */
  Optional<String> refusedWebhook();

  /** Whether the webhook URL names this machine, which a provider elsewhere cannot reach. */
  boolean hasLoopbackUrl();
}
