package io.tillhouse.catalog.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/**
 * Exposes this module's persistence unit to {@code EntityManagers}, so that the module's rows can
 * be leased.
 */
@ApplicationScoped
class CatalogEntityManagerProducer {
  @Produces
  @PersistenceContext(unitName = "catalog")
  EntityManager catalog;
}
