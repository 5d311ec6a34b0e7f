package io.tillhouse.payments.provider.selftest;

import static io.tillhouse.payments.provider.selftest.Check.describe;
import static io.tillhouse.payments.provider.selftest.Check.require;
import static io.tillhouse.payments.provider.selftest.Check.requireState;

import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.Fact;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.PaymentFact.State;
import io.tillhouse.payments.provider.RefundFact;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Checks that the provider's webhooks reach this server's inbox, which stores only verified ones.
 */
public final class WebhookChecks {
  public static final Check PAYMENT =
      new Check(
          "webhook",
          "A webhook",
          "A webhook about a charge arrives, its signature verifies, and it says what was paid.",
          "A buyer who pays on the provider's page would wait for the goods until the next reconciliation.",
          WebhookChecks::payment);

  public static final Check REFUND =
      new Check(
          "refund_webhook",
          "A refund's webhook",
          "A webhook about a refund arrives, its signature verifies, and it leads to that refund.",
          "A buyer who is refunded in the provider's dashboard would keep the goods until the next reconciliation.",
          WebhookChecks::refund);

  private WebhookChecks() {}

  private static String payment(TestAccount account) {
    ChargeRequest request = account.newCharge();
    PaymentFact paid = account.prepare(request);
    PaymentFact reported =
        awaitFact(
            account,
            paid,
            PaymentFact.class,
            fact -> fact.id().equals(paid.id()) && fact.state() == State.COMPLETED);
    requireState(reported, State.COMPLETED, paid.amount());
    require(request.key().equals(reported.reference()), "The webhook lacks our reference.");
    return "It arrived and verified. " + describe(reported);
  }

  private static String refund(TestAccount account) {
    account.skipIfFailed(PAYMENT);
    PaymentFact paid = account.prepare(account.newCharge());
    RefundFact made = RefundChecks.prepare(account, paid);
    RefundFact reported =
        awaitFact(account, paid, RefundFact.class, fact -> fact.id().equals(made.id()));
    require(reported.amount().equals(made.amount()), RefundChecks.describeRefund(reported));
    return "It arrived and verified. " + RefundChecks.describeRefund(reported);
  }

  private static <T extends Fact> T awaitFact(
      TestAccount account, PaymentFact about, Class<T> type, Predicate<T> wanted) {
    CheckEnvironment environment = account.environment();
    Supplier<List<byte[]>> arrived = () -> environment.webhooksAbout(about.id());
    return account
        .await(
            () ->
                arrived.get().stream()
                    .flatMap(body -> account.gateway().factsIn(body).stream())
                    .filter(type::isInstance)
                    .map(type::cast)
                    .filter(wanted)
                    .findFirst())
        .orElseThrow(
            () ->
                missing(
                    account.withinTheWait(),
                    !arrived.get().isEmpty(),
                    environment.refusedWebhook(),
                    environment.hasLoopbackUrl() && !account.provider().isStandIn()));
  }

  /** A tunnel can bring webhooks to a loopback URL, so such a URL excuses only complete silence. */
  static RuntimeException missing(
      String wait, boolean othersCame, Optional<String> refused, boolean outOfReach) {
    String none = "None came " + wait;
    if (othersCame) {
      return new CheckFailed(
          none + ", though other webhooks did. See which events the provider is set to send.");
    }
    if (refused.isPresent()) {
      return new CheckFailed(none + " that verified, and one was refused. " + refused.get());
    }
    if (outOfReach) {
      return new CheckSkipped(
          "The provider cannot reach a loopback address. Set TILLHOUSE_PUBLIC_URL to a public one.");
    }
    return new CheckFailed(
        none + ". Give the provider the webhook URL that the console shows under Providers.");
  }
}
