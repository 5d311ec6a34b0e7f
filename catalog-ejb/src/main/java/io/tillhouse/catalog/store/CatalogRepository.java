package io.tillhouse.catalog.store;

import io.tillhouse.payments.store.Repository;
import io.tillhouse.payments.store.TenantEntity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** A repository in this module's persistence unit. */
public abstract class CatalogRepository<T extends TenantEntity> extends Repository<T> {
  @PersistenceContext(unitName = "catalog")
  EntityManager entityManager;

  protected CatalogRepository(Class<T> type, String noun) {
    super(type, noun);
  }

  @Override
  protected EntityManager entityManager() {
    return entityManager;
  }
}
