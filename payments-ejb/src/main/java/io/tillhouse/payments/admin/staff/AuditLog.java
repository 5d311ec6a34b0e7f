package io.tillhouse.payments.admin.staff;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Records which member of staff changed or refunded what. An entry is written in the same
 * transaction as the change that it describes.
 */
@Stateless
public class AuditLog {
  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  @Inject BusinessClock clock;

  public void record(
      @Nullable TenantId tenant, String actor, String action, @Nullable String objectId) {
    entityManager.persist(new AuditEntry(tenant, actor, action, objectId, clock.now()));
  }

  /** Records the entry under the member's tenant or, for an operator, in the server's own log. */
  public void recordAbout(MemberView member, String actor, String action) {
    record(
        member.tenantId() == null ? null : new TenantId(member.tenantId()),
        actor,
        action,
        member.email());
  }

  public Page<AuditEntry.View> of(TenantId tenant, PageRequest pageRequest) {
    return page(select().with("tenantId", tenant.value()), pageRequest);
  }

  public Page<AuditEntry.View> ofServer(PageRequest pageRequest) {
    return page(select().where("r.tenantId is null"), pageRequest);
  }

  public List<AuditEntry.View> about(TenantId tenant, List<String> objectIds) {
    return select()
        .with("tenantId", tenant.value())
        .where("r.objectId in ?", objectIds)
        .all()
        .stream()
        .map(AuditEntry::view)
        .toList();
  }

  private Select<AuditEntry> select() {
    return new Select<>(entityManager, AuditEntry.class);
  }

  private static Page<AuditEntry.View> page(Select<AuditEntry> entries, PageRequest pageRequest) {
    return entries.page(pageRequest, entry -> entry.view().id()).map(AuditEntry::view);
  }
}
