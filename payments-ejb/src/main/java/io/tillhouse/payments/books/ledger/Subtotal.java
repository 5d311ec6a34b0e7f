package io.tillhouse.payments.books.ledger;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import java.time.Instant;

/**
 * The sum of some ledger transactions between two accounts. Each transaction is counted in exactly
 * one subtotal. It starts in a subtotal of its own, so that two payments never wait for the same
 * row.
 */
@Entity
class Subtotal extends TenantEntity {
  private Posting posting;

  protected Subtotal() {}

  Subtotal(TenantId tenant, Posting posting, Instant now) {
    super(Ids.next("sub"), tenant, now);
    this.posting = posting;
  }

  Posting posting() {
    return posting;
  }
}
