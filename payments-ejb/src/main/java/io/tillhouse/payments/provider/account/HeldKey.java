package io.tillhouse.payments.provider.account;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.TenantRow;
import jakarta.persistence.Entity;
import java.time.Instant;

/** A webhook key that a tenant has had. Replacing a key does not make the tenant forget it. */
@Entity
class HeldKey extends TenantRow {
  @SuppressWarnings("UnusedVariable")
  private String keyHash;

  protected HeldKey() {}

  HeldKey(TenantId tenant, String keyHash, Instant now) {
    super(Ids.next("held"), tenant, now);
    this.keyHash = keyHash;
  }
}
