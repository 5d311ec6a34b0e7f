package io.tillhouse.payments.books.ledger;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.TenantRow;
import jakarta.persistence.Entity;
import java.time.Instant;

/**
 * The sum of some transactions between two accounts. Each transaction is counted in exactly one
 * subtotal: at first its own, so that no two payments wait for the same row.
 */
@Entity
public class Subtotal extends TenantRow {
  private Movement movement;

  protected Subtotal() {}

  Subtotal(TenantId tenant, Movement movement, Instant now) {
    super(Ids.next("sub"), tenant, now);
    this.movement = movement;
  }

  Movement movement() {
    return movement;
  }
}
