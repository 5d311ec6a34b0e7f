package io.tillhouse.catalog.shopper;

import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import java.time.Instant;

/** Marks a sign-in link as used, or a pass as signed out, until it would have expired anyway. */
@Entity
@SuppressWarnings("UnusedVariable") // Only queries read it.
class SpentToken extends TenantEntity {
  private Instant expiresAt;

  protected SpentToken() {}

  SpentToken(String digest, TenantId tenant, Instant expiresAt, Instant now) {
    super(digest, tenant, now);
    this.expiresAt = expiresAt;
  }
}
