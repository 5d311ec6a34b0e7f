package io.tillhouse.payments.refund;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.RefundFact;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** Sends a refund until the provider answers, and then follows it to its end. */
@ApplicationScoped
class RefundWorker extends Worker {
  /**
   * Nobody says how long a provider remembers a key, and under a forgotten one it refunds again.
   */
  private static final Duration TRUST_KEY_FOR = Duration.ofHours(1);

  /** In provider timeouts: how long a send may yet arrive, or stay out of the provider's list. */
  private static final int SETTLING_TIME = 6;

  @Inject Refunds refunds;
  @Inject Settings settings;
  @Inject RefundTransitions transitions;
  @Inject ProviderClient providerClient;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  RefundWorker() {
    super(Refund.class, "refund");
  }

  @Override
  protected Optional<String> pausedWhile() {
    return Optional.of(ProviderAccounts.AWAITS_RECONCILIATION);
  }

  @Override
  protected void work(TenantId tenant, String id) {
    Refund refund = refunds.get(tenant, id);
    String providerId = refund.view().providerRefundId();
    if (providerId != null) {
      providerClient
          .callTraced(refund, "Read the refund", gateway -> gateway.fetchRefund(providerId))
          .ifPresent(fact -> apply(refund, fact));
    } else if (refund.isUnanswered()) {
      if (refund.sends() == 0 || isSafeToRepeat(refund)) {
        send(refund);
      } else {
        findAtProvider(refund)
            .ifPresentOrElse(fact -> apply(refund, fact), () -> sendOnceSettled(refund));
      }
    }
  }

  private boolean isSafeToRepeat(Refund refund) {
    return !clock.now().isAfter(refund.createdAt().plus(TRUST_KEY_FOR))
        && providerClient.remembersKeys(refund);
  }

  private void sendOnceSettled(Refund refund) {
    if (!providerClient.remembersKeys(refund)
        && refund.wasSentAfter(
            clock.now().minus(settings.providerTimeout().multipliedBy(SETTLING_TIME)))) {
      throw new Postponed("The provider does not show it yet, and would refund a second send too");
    }
    send(refund);
  }

  private void send(Refund known) {
    Refund refund = change(known, locked -> locked.countSend(known, clock.now()));
    try {
      RefundFact made =
          providerClient.callTraced(
              refund,
              "Refund " + refund.amount().display(),
              gateway -> gateway.refund(refund.request()));
      if (refunds
          .byProviderId(refund, made.id())
          .filter(owner -> !owner.id().equals(refund.id()))
          .isEmpty()) {
        apply(refund, made);
      } else {
        // A twin of the same amount found ours at the provider and took it, so we take its place.
        findAtProvider(refund)
            .ifPresentOrElse(
                fact -> apply(refund, fact),
                () -> change(refund, locked -> locked.replaceKey(refund.request().key())));
      }
    } catch (ProviderRefusal refusal) {
      // The refusal of a resend says nothing about an earlier send, so the payment is read first.
      Optional<RefundFact> earlier = refund.sends() > 1 ? findAtProvider(refund) : Optional.empty();
      if (earlier.isPresent()) {
        apply(refund, earlier.get());
      } else if (refund.sends() > 1
          && refusal.objection() == ProviderRefusal.Objection.CREDENTIALS) {
        throw refusal;
      } else {
        change(refund, locked -> locked.markRefused(refusal));
      }
    }
  }

  /** A refund of this amount on this payment that no row of ours accounts for. */
  private Optional<RefundFact> findAtProvider(Refund refund) {
    return providerClient
        .callTraced(
            refund,
            "Look for the refund",
            gateway -> gateway.refundsOf(refund.request().providerPaymentId()))
        .stream()
        .filter(refund::couldBe)
        .filter(fact -> refunds.byProviderId(refund, fact.id()).isEmpty())
        .findFirst();
  }

  private void apply(Refund refund, RefundFact fact) {
    change(refund, locked -> locked.apply(fact, clock.now()));
  }

  private Refund change(Refund refund, Consumer<Refund> change) {
    return transactions.call(() -> transitions.change(refund, change));
  }
}
