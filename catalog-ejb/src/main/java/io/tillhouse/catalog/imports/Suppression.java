package io.tillhouse.catalog.imports;

import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import java.time.Instant;

/**
 * Keeps imports from bringing an erased customer back. Its id is a keyed hash of the customer's id
 * or address, and nothing in it leads to their pseudonym.
 */
@Entity
class Suppression extends TenantEntity {
  protected Suppression() {}

  /** It has no real time, which would match it with the erasure. */
  Suppression(String digest, TenantId tenant) {
    super(digest, tenant, Instant.EPOCH);
  }
}
