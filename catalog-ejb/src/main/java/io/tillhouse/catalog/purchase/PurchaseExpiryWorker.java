package io.tillhouse.catalog.purchase;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Ends a purchase that has expired. Its access has stopped by then, but the app must be told. */
@ApplicationScoped
class PurchaseExpiryWorker extends Worker {
  @Inject Purchases purchases;
  @Inject PurchaseTransitions transitions;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  PurchaseExpiryWorker() {
    super(Purchase.class, "purchase");
  }

  @Override
  protected void work(TenantId tenant, String id) {
    transactions.run(
        () -> {
          Purchase purchase = purchases.lockWithOtherSources(tenant, id);
          if (purchase.hasExpired(clock.now())) {
            transitions.end(purchase);
          }
        });
  }
}
