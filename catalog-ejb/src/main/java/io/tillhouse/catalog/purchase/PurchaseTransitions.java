package io.tillhouse.catalog.purchase;

import io.tillhouse.catalog.product.Products;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

/**
 * Begins and ends a source of access, and publishes its event. The sources of one course change one
 * at a time, under their locks, so the last event always says whether the customer has access.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class PurchaseTransitions {
  @Inject Products products;
  @Inject Purchases purchases;
  @Inject Events events;
  @Inject BusinessClock clock;

  void reveal(Sale sale) {
    Purchase purchase = purchases.lockWithUnpaidSources(sale);
    purchase.reveal();
    events.publish(purchase.tenant(), EventType.PURCHASE_GRANTED, purchase.view());
  }

  void add(Purchase grant) {
    purchases.lockSourcesOfCourse(grant.tenant(), grant.pair());
    purchases.add(grant);
    events.publish(grant.tenant(), EventType.PURCHASE_GRANTED, grant.view());
  }

  void reduce(Purchase purchase, int quantity) {
    purchase.reduceTo(quantity);
    if (purchase.isOwned()) {
      events.publish(purchase.tenant(), EventType.PURCHASE_UPDATED, purchase.view());
    }
  }

  /** Apps take {@code purchase.revoked} to mean no access, so a course's last source sends it. */
  void end(Purchase purchase) {
    if (!purchase.isOwned()) {
      return;
    }
    purchases.lockSourcesOfCourse(purchase.tenant(), purchase.pair());
    purchase.revoke(clock.now());
    boolean isCourse = products.byAppId(purchase.tenant(), purchase.pair().productId()).isCourse();
    if (!isCourse || !purchases.hasOtherSource(purchase)) {
      events.publish(purchase.tenant(), EventType.PURCHASE_REVOKED, purchase.view());
    }
  }
}
