package io.tillhouse.payments.platform.event;

import io.tillhouse.payments.store.DatabaseOutage;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;

/**
 * Gives committed events their place in the tenant's log.
 *
 * <p>An event's id is made before its commit, so an event can appear behind one that a poller has
 * already read. Numbering events at their commit would make all of a tenant's sales queue for one
 * lock. They are numbered afterwards instead: those that have committed since the last batch become
 * the next batch. The log is ordered by batch and then by id, so it only ever grows at its end.
 */
@ApplicationScoped
public class EventSequencer {
  private static final String HAS_NEW_EVENTS =
      "select t.id from tenant t where exists (select 1 from event e where e.tenant_id = t.id and e.batch is null)";

  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  @Inject Transactions transactions;

  public List<TenantId> tenantsWithNewEvents() {
    List<?> ids =
        transactions.call(() -> entityManager.createNativeQuery(HAS_NEW_EVENTS).getResultList());
    return ids.stream().map(id -> new TenantId((String) id)).toList();
  }

  /**
   * Like {@link #catchUp}, for a reader. Returns false if the database is full or a row is locked.
   */
  public boolean tryToCatchUp(TenantId tenant) {
    try {
      catchUp(tenant);
      return true;
    } catch (RuntimeException e) {
      if (!DatabaseOutage.explains(e)) {
        throw e;
      }
      return false;
    }
  }

  /** Puts every event that the tenant has committed so far into the log. */
  public void catchUp(TenantId tenant) {
    transactions.run(
        () -> {
          if (hasNewEvents(tenant)) {
            // The first update locks the tenant's row, so batches commit in the order of their
            // numbers.
            update("update tenant set event_batch = event_batch + 1 where id = :tenant", tenant);
            update(
                "update event set batch = (select event_batch from tenant where id = :tenant) where tenant_id = :tenant and batch is null",
                tenant);
          }
        });
  }

  private boolean hasNewEvents(TenantId tenant) {
    return !entityManager
        .createNativeQuery(HAS_NEW_EVENTS + " and t.id = :tenant")
        .setParameter("tenant", tenant.value())
        .getResultList()
        .isEmpty();
  }

  private void update(String sql, TenantId tenant) {
    entityManager.createNativeQuery(sql).setParameter("tenant", tenant.value()).executeUpdate();
  }
}
