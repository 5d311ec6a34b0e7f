package io.tillhouse.payments.ledger;

import io.tillhouse.payments.store.PaymentsRows;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;

/** The stored ledger transactions. */
@ApplicationScoped
public class Journal extends PaymentsRows<LedgerTransaction> {
  Journal() {
    super(LedgerTransaction.class, "ledger transaction");
  }

  boolean has(TenantId tenant, String factKey) {
    return of(tenant).with("factKey", factKey).exists();
  }
}
