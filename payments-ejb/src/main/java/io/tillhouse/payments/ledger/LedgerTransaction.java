package io.tillhouse.payments.ledger;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.TenantRow;
import jakarta.persistence.Entity;
import jakarta.persistence.PreRemove;
import jakarta.persistence.PreUpdate;
import java.time.Instant;

/** One fact in the books: a debit and its credit. A correction is another transaction. */
@Entity
public class LedgerTransaction extends TenantRow {
  private String factKey;
  private String objectId;
  private Movement movement;

  protected LedgerTransaction() {}

  LedgerTransaction(
      TenantId tenant, String factKey, String objectId, Movement movement, Instant now) {
    super(Ids.next("txn"), tenant, now);
    this.factKey = factKey;
    this.objectId = objectId;
    this.movement = movement;
  }

  String objectId() {
    return objectId;
  }

  Movement movement() {
    return movement;
  }

  @PreUpdate
  @PreRemove
  void refuseChange() {
    throw new IllegalStateException("The ledger is append-only, so " + factKey + " must stand");
  }
}
