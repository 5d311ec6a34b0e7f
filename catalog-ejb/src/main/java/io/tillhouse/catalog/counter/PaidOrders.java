package io.tillhouse.catalog.counter;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.store.AccountScoped;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;

/** The stored paid orders. */
@ApplicationScoped
class PaidOrders extends CatalogRepository<PaidOrder> {
  PaidOrders() {
    super(PaidOrder.class, "sale");
  }

  boolean has(AccountScoped account, String providerOrderId) {
    return on(account).with("providerOrderId", providerOrderId).exists();
  }

  @Transactional(Transactional.TxType.MANDATORY)
  Optional<PaidOrder> lockByProviderId(AccountScoped account, String providerOrderId) {
    return on(account).with("providerOrderId", providerOrderId).locked().one();
  }
}
