package io.tillhouse.payments.store;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import java.time.Instant;

/** A row that belongs to one tenant. */
@MappedSuperclass
public abstract class TenantEntity {
  @Id private String id;
  private String tenantId;
  private Instant createdAt;

  /**
   * Rows are normally changed under a lock. If a row is ever changed from a stale copy, this
   * version makes the write fail.
   */
  @Version
  @SuppressWarnings("UnusedVariable")
  private long rowVersion;

  protected TenantEntity() {}

  protected TenantEntity(String id, TenantId tenant, Instant createdAt) {
    this.id = id;
    this.tenantId = tenant.value();
    this.createdAt = createdAt;
  }

  public String id() {
    return id;
  }

  public TenantId tenant() {
    return new TenantId(tenantId);
  }

  public Instant createdAt() {
    return createdAt;
  }
}
