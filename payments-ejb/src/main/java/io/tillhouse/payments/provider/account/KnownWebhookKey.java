package io.tillhouse.payments.provider.account;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;

/**
 * Records that a tenant has had a webhook key. The row stays when the key is replaced, because the
 * tenant still knows the old key.
 */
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
