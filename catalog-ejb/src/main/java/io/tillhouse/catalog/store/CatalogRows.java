package io.tillhouse.catalog.store;

import io.tillhouse.payments.store.Rows;
import io.tillhouse.payments.store.TenantRow;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** A repository in this module's persistence unit. */
public abstract class CatalogRows<T extends TenantRow> extends Rows<T> {
  @PersistenceContext(unitName = "catalog")
  EntityManager entityManager;

  protected CatalogRows(Class<T> type, String noun) {
    super(type, noun);
  }

  @Override
  protected EntityManager entityManager() {
    return entityManager;
  }
}
