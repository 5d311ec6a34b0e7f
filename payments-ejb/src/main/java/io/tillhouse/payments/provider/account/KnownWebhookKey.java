package io.tillhouse.payments.provider.account;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;

/** A webhook key that a tenant has had. Replacing a key does not make the tenant forget it. */
@Entity
@Table(name = "held_key")
class KnownWebhookKey extends TenantEntity {
  @SuppressWarnings("UnusedVariable")
  private String keyHash;

  protected KnownWebhookKey() {}

  KnownWebhookKey(TenantId tenant, String keyHash, Instant now) {
    super(Ids.next("held"), tenant, now);
    this.keyHash = keyHash;
  }
}
