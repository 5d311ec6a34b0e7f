package io.tillhouse.payments.admin.staff;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One thing that a member of staff did. It is never changed or pruned. */
@Entity
public class AuditEntry {
  /** An entry as staff see it. */
  public record View(
      String id, Instant at, String actor, String action, @Nullable String objectId) {}

  @Id private String id;

  /** Null for an action that concerns the whole server, such as a change to its operators. */
  @SuppressWarnings("UnusedVariable")
  private @Nullable String tenantId;

  private String actor;
  private String action;
  private @Nullable String objectId;
  private Instant createdAt;

  protected AuditEntry() {}

  AuditEntry(
      @Nullable TenantId tenant,
      String actor,
      String action,
      @Nullable String objectId,
      Instant now) {
    this.id = Ids.next("log");
    this.tenantId = tenant == null ? null : tenant.value();
    this.actor = actor;
    this.action = action;
    this.objectId = objectId;
    this.createdAt = now;
  }

  View view() {
    return new View(id, createdAt, actor, action, objectId);
  }
}
