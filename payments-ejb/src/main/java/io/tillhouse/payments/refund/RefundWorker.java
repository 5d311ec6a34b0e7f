package io.tillhouse.payments.refund;

import io.tillhouse.payments.idempotency.IdempotencyService;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.RefundFact;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.provider.account.RateLimits;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Sends a refund until the provider answers, and then polls until the refund completes or fails.
 */
@ApplicationScoped
class RefundWorker extends Worker {

  /**
   * How long a sent request may take to reach the provider and show in its list of refunds, as a
   * multiple of the provider timeout.
   */
  private static final int VISIBLE_AFTER_TIMEOUTS = 6;

  @Inject Refunds refunds;
  @Inject Payments payments;
  @Inject LostRefunds lostRefunds;
  @Inject ProviderAccounts accounts;
  @Inject IdempotencyService idempotency;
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
    return Optional.of(RateLimits.IN_FORCE_OR_BEHIND);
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
      if (refund.sends() == 0) {
        madeBeforeRestore(refund)
            .ifPresentOrElse(fact -> applyAnswer(refund, fact), () -> sendFirst(refund));
      } else if (isSafeToRepeat(refund)) {
        send(refund);
      } else {
        findAtProvider(refund)
            .ifPresentOrElse(fact -> apply(refund, fact), () -> resendAfterWaiting(refund));
      }
    }
  }

  /**
   * A restored database may have forgotten that it sent this request. Our key on a refund shows
   * that. Where there is none, and the provider may have forgotten the key too, the amount has to
   * do.
   */
  private Optional<RefundFact> madeBeforeRestore(Refund refund) {
    ProviderAccount account = accounts.of(refund);
    if (account.wasRestored() && !providerClient.remembersKeys(refund)) {
      return atProvider(refund)
          .filter(fact -> refund.request().key().equals(fact.requestKey()))
          .findFirst();
    }
    Optional<RefundFact> alike =
        account.unreadSinceOldBackup(clock.realNow()).flatMap(backup -> findAtProvider(refund));
    if (alike.isPresent()) {
      transactions.run(() -> lostRefunds.reportGuess(refund));
    }
    return alike;
  }

  /** A resend under a key that the provider has forgotten would refund the buyer again. */
  private boolean isSafeToRepeat(Refund refund) {
    return !clock.now().isAfter(refund.createdAt().plus(ProviderAccount.KEYS_KEPT_FOR))
        && providerClient.remembersKeys(refund);
  }

  private void resendAfterWaiting(Refund refund) {
    if (!providerClient.remembersKeys(refund)
        && refund.wasSentAfter(
            clock.now().minus(settings.providerTimeout().multipliedBy(VISIBLE_AFTER_TIMEOUTS)))) {
      throw new Postponed("The provider does not show it yet, and would refund a second send too");
    }
    send(refund);
  }

  /** The refund may have waited for a busy provider, and a dispute may have opened meanwhile. */
  private void sendFirst(Refund refund) {
    if (refunds.overlapDisputes(payments.get(refund.tenant(), refund.view().paymentId()))) {
      change(
          refund,
          locked -> locked.markNotSent("The money was disputed before the refund could be sent."));
    } else if (refunds.failedPartOf(refund).isPresent()) {
      change(
          refund,
          locked -> locked.markNotSent("Another payment's part of this refund has failed."));
    } else {
      send(refund);
    }
  }

  private void send(Refund known) {
    long countedAt = System.nanoTime();
    Refund refund = change(known, locked -> locked.countSend(known, clock.now()));
    try {
      RefundFact made =
          providerClient.callTraced(
              refund,
              "Refund " + refund.amount().display(),
              gateway -> refundUnlessLate(gateway, refund, countedAt));
      applyAnswer(refund, made);
    } catch (ProviderRefusal refusal) {
      // An earlier send may have succeeded even though this resend was refused, so we first look
      // for the refund at the provider.
      Optional<RefundFact> earlier = refund.sends() > 1 ? findAtProvider(refund) : Optional.empty();
      if (earlier.isPresent()) {
        apply(refund, earlier.get());
      } else if (refund.sends() > 1
          && refusal.objection() == ProviderRefusal.Objection.CREDENTIALS) {
        throw refusal;
      } else {
        change(refund, locked -> refuse(locked, refusal));
      }
    }
  }

  /**
   * If this node was frozen after it counted the send, another may have found no refund at the
   * provider and sent it instead. A provider without keys would then refund twice.
   */
  private RefundFact refundUnlessLate(Gateway gateway, Refund refund, long countedAtNanos) {
    Duration allowed = settings.providerTimeout().multipliedBy(VISIBLE_AFTER_TIMEOUTS / 2);
    if (System.nanoTime() - countedAtNanos > allowed.toNanos()) {
      throw new Postponed("This node was held up before it could send it");
    }
    return gateway.refund(refund.request());
  }

  /**
   * A refusal of the credentials is no answer to the request, so the request gives up both its
   * keys. The app can repeat it once the credentials are mended, and that repeat reaches the
   * provider under the key that a restored database would derive too.
   */
  private void refuse(Refund refund, ProviderRefusal refusal) {
    if (refund.isUnanswered() && refusal.objection() == ProviderRefusal.Objection.CREDENTIALS) {
      refund.replaceKey(refund.request().key());
      idempotency.release(refund.id());
    }
    refund.markRefused(refusal);
  }

  private void applyAnswer(Refund refund, RefundFact made) {
    Optional<Refund> owner =
        refunds.byProviderId(refund, made.id()).filter(other -> !other.id().equals(refund.id()));
    if (owner.isEmpty()) {
      apply(refund, made);
    } else if (owner.get().isUnclaimed()) {
      transactions.run(() -> lostRefunds.replace(refund, owner.get()));
    } else {
      // Another of our refunds, of the same amount, has already claimed the provider's refund that
      // this request made. So this refund claims an unclaimed one of that amount. If there is none,
      // this refund gets a new idempotency key and is sent again later.
      findAtProvider(refund)
          .ifPresentOrElse(
              fact -> apply(refund, fact),
              () -> change(refund, locked -> locked.replaceKey(refund.request().key())));
    }
  }

  private Stream<RefundFact> atProvider(Refund refund) {
    return providerClient
        .callTraced(
            refund,
            "Look for the refund",
            gateway -> gateway.refundsOf(refund.request().providerPaymentId()))
        .stream();
  }

  /**
   * Finds a refund at the provider that has this payment and this amount, and that none of our
   * stored refunds has claimed.
   */
  private Optional<RefundFact> findAtProvider(Refund refund) {
    return atProvider(refund)
        .filter(refund::couldBe)
        .filter(fact -> refunds.byProviderId(refund, fact.id()).isEmpty())
        .findFirst();
  }

  private void apply(Refund refund, RefundFact fact) {
    change(
        refund,
        locked -> {
          if (locked.isUnanswered()) {
            locked.claim(locked.request().key());
          }
          locked.apply(fact, clock.now());
        });
  }

  private Refund change(Refund refund, Consumer<Refund> change) {
    return transactions.call(() -> transitions.change(refund, change));
  }
}
