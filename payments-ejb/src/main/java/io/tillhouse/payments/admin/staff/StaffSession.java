package io.tillhouse.payments.admin.staff;

import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The session of one signed-in browser. It is stored in the database, not in a node's memory, so
 * any node can serve it.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Queries read the id and the expiry.
class StaffSession {
  /** The hash of the browser's token. */
  @Id private String id;

  private String memberId;
  private int passwordVersion;

  /** The tenant that the member is working in. Only an operator can switch tenants. */
  private @Nullable String tenantId;

  private Instant expiresAt;

  protected StaffSession() {}

  StaffSession(String tokenHash, MemberView member, int passwordVersion, Instant expiresAt) {
    this.id = tokenHash;
    this.memberId = member.id();
    this.passwordVersion = passwordVersion;
    this.tenantId = member.tenantId();
    this.expiresAt = expiresAt;
  }

  void switchTenant(TenantId tenant) {
    tenantId = tenant.value();
  }

  boolean isStillGoodFor(StaffMember member) {
    return passwordVersion == member.passwordVersion();
  }

  String memberId() {
    return memberId;
  }

  Optional<TenantId> tenant() {
    return Optional.ofNullable(tenantId).map(TenantId::new);
  }
}
