package io.tillhouse.catalog.counter;

import io.tillhouse.catalog.store.CatalogRows;
import io.tillhouse.payments.store.Pinned;
import jakarta.enterprise.context.ApplicationScoped;

/** The stored paid orders. */
@ApplicationScoped
class PaidOrders extends CatalogRows<PaidOrder> {
  PaidOrders() {
    super(PaidOrder.class, "sale");
  }

  boolean has(Pinned account, String providerOrderId) {
    return on(account).with("providerOrderId", providerOrderId).exists();
  }
}
