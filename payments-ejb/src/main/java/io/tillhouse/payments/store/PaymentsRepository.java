package io.tillhouse.payments.store;

import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** A repository in this module's persistence unit. */
public abstract class PaymentsRepository<T extends TenantEntity> extends Repository<T> {
  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  protected PaymentsRepository(Class<T> type, String noun) {
    super(type, noun);
  }

  @Override
  protected EntityManager entityManager() {
    return entityManager;
  }
}
