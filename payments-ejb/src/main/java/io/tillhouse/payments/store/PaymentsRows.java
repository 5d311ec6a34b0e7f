package io.tillhouse.payments.store;

import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** A repository in this module's persistence unit. */
public abstract class PaymentsRows<T extends TenantRow> extends Rows<T> {
  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  protected PaymentsRows(Class<T> type, String noun) {
    super(type, noun);
  }

  @Override
  protected EntityManager entityManager() {
    return entityManager;
  }
}
