package io.tillhouse.payments.refund;

import io.tillhouse.payments.account.Gateways;
import io.tillhouse.payments.installation.BusinessClock;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.RefundFact;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import io.tillhouse.payments.work.Worker;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** Sends a refund until the provider answers, and then follows it to its end. */
@ApplicationScoped
public class RefundWorker extends Worker {
  /**
   * Nobody says how long a provider remembers a key, and under a forgotten one it refunds again.
   */
  private static final Duration TRUST_KEY_FOR = Duration.ofHours(1);

  @Inject Refunds refunds;
  @Inject RefundEffects effects;
  @Inject Gateways gateways;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  RefundWorker() {
    super(Refund.class);
  }

  @Override
  protected void work(TenantId tenant, String id) {
    Refund refund = refunds.get(tenant, id);
    String providerId = refund.view().providerRefundId();
    if (providerId != null) {
      gateways
          .askFor(refund, "Read the refund", gateway -> gateway.fetchRefund(providerId))
          .ifPresent(fact -> learn(refund, fact));
    } else if (refund.isUnanswered()) {
      boolean keyIsStale =
          refund.sends() > 0 && clock.now().isAfter(refund.createdAt().plus(TRUST_KEY_FOR));
      (keyIsStale ? findAtProvider(refund) : Optional.<RefundFact>empty())
          .ifPresentOrElse(fact -> learn(refund, fact), () -> send(refund));
    }
  }

  private void send(Refund known) {
    Refund refund = change(known, Refund::beginSend);
    try {
      RefundFact made =
          gateways.askFor(
              refund,
              "Refund " + refund.amount().display(),
              gateway -> gateway.refund(refund.request()));
      if (refunds
          .byProviderId(refund, made.id())
          .filter(owner -> !owner.id().equals(refund.id()))
          .isEmpty()) {
        learn(refund, made);
      } else {
        // A twin of the same amount found ours at the provider and took it, so we take its place.
        findAtProvider(refund)
            .ifPresentOrElse(
                fact -> learn(refund, fact),
                () -> change(refund, locked -> locked.replaceKey(refund.request().key())));
      }
    } catch (ProviderRefusal refusal) {
      // The refusal of a resend says nothing about an earlier send, so the payment is read first.
      Optional<RefundFact> earlier = refund.sends() > 1 ? findAtProvider(refund) : Optional.empty();
      if (earlier.isPresent()) {
        learn(refund, earlier.get());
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
    PaymentFact payment =
        gateways
            .ask(refund, gateway -> gateway.fetchPayment(refund.request().providerPaymentId()))
            .orElseThrow(() -> new Postponed("The provider does not show the payment"));
    return payment.refundIds().stream()
        .filter(id -> refunds.byProviderId(refund, id).isEmpty())
        .flatMap(id -> gateways.ask(refund, gateway -> gateway.fetchRefund(id)).stream())
        .filter(refund::couldBe)
        .findFirst();
  }

  private void learn(Refund refund, RefundFact fact) {
    change(refund, locked -> locked.learn(fact, clock.now()));
  }

  private Refund change(Refund refund, Consumer<Refund> change) {
    return transactions.call(() -> effects.change(refund, change));
  }
}
