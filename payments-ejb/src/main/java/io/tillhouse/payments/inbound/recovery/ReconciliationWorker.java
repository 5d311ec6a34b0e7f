package io.tillhouse.payments.inbound.recovery;

import io.tillhouse.payments.books.payout.PayoutFactHandler;
import io.tillhouse.payments.inbound.fact.FactRouter;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.provider.Fact;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.provider.account.ProviderSetup;
import io.tillhouse.payments.provider.account.RateLimitPacer;
import io.tillhouse.payments.store.DatabaseOutage;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;

/** Asks each account's provider what has changed, so that a lost webhook causes only a delay. */
@ApplicationScoped
class ReconciliationWorker extends Worker {
  private static final Logger LOG = System.getLogger(ReconciliationWorker.class.getName());

  /**
   * Each run re-reads this much of the previous time window, because a provider's lists lag behind
   * its writes and its clock differs from ours.
   */
  private static final Duration OVERLAP = Duration.ofMinutes(10);

  @Inject ProviderAccounts accounts;
  @Inject ProviderSetup setup;
  @Inject ProviderClient providerClient;
  @Inject RateLimitPacer pacer;
  @Inject FactRouter facts;
  @Inject Payments payments;
  @Inject PayoutFactHandler payoutFacts;
  @Inject Transactions transactions;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  ReconciliationWorker() {
    super(ProviderAccount.class, "provider_account");
  }

  /**
   * A fact that fails does not block the others. However, the account's reconciled time does not
   * advance until that fact has been applied too.
   */
  @Override
  protected void work(TenantId tenant, String id) {
    pacer.waitingOutPauses(this::keepLease, () -> reconcile(tenant, id));
  }

  private void reconcile(TenantId tenant, String id) {
    transactions.run(() -> accounts.lock(tenant, id).beginReconciling(clock.now()));
    ProviderAccount account = identified(accounts.get(tenant, id));
    Instant started = clock.realNow();
    Instant since = account.reconciledUpTo().minus(OVERLAP);
    AtomicInteger failures = new AtomicInteger();
    providerClient.run(
        account,
        gateway -> {
          for (String location : account.locations()) {
            gateway.eachPaymentChangedSince(
                since, location, payment -> apply(account, payment, failures));
          }
          // A refund's payment may be ours, and too old to have been listed.
          gateway.eachRefundChangedSince(since, refund -> apply(account, refund, failures));
          if (account.awaitsReconciliation() && failures.get() == 0) {
            markCaughtUp(account);
          }
          catchUpOnPayouts(account, gateway);
          gateway.eachDispute(dispute -> applyIfOurs(account, dispute, failures));
        });
    providerClient.markAccepted(account);
    if (failures.get() > 0) {
      throw new Postponed(failures + " of the provider's reports could not be applied");
    }
    transactions.run(
        () ->
            accounts
                .lock(tenant, id)
                .markReconciled(started, clock.now().plus(settings.reconcileEvery())));
  }

  /**
   * This does not wait for disputes and payouts to be read, because no scheduled work moves money
   * because of them.
   */
  private void markCaughtUp(ProviderAccount account) {
    transactions.run(() -> accounts.lock(account.tenant(), account.id()).markCaughtUp(clock.now()));
    LOG.log(Level.INFO, "{0} has caught up with its provider after the restore", account.id());
  }

  /**
   * The token may lack permission to read payouts. Payouts have their own time window, so a failure
   * here does not hold up the rest of the reconciliation.
   */
  private void catchUpOnPayouts(ProviderAccount account, Gateway gateway) {
    try {
      payoutFacts.catchUp(account, gateway);
    } catch (Postponed e) {
      LOG.log(
          Level.INFO, "The payouts of {0} could not be read: {1}", account.id(), e.getMessage());
    }
  }

  private ProviderAccount identified(ProviderAccount account) {
    try {
      return setup.identified(account);
    } catch (Refusal refusal) {
      throw new Postponed(refusal.problem().detail());
    }
  }

  /** Every dispute is listed each time, so the seller's other business must cost no call. */
  private void applyIfOurs(ProviderAccount account, DisputeFact fact, AtomicInteger failures) {
    keepLease();
    if (payments.byProviderId(account, fact.paymentId()).isPresent()) {
      apply(account, fact, failures);
    }
  }

  private void apply(ProviderAccount account, Fact fact, AtomicInteger failures) {
    keepLease();
    try {
      facts.apply(account, fact);
    } catch (RuntimeException e) {
      if (DatabaseOutage.explains(e)) {
        throw e;
      }
      failures.incrementAndGet();
      LOG.log(
          e instanceof Postponed ? Level.INFO : Level.WARNING,
          "A report for " + account.id() + " could not be applied",
          e);
    }
  }
}
