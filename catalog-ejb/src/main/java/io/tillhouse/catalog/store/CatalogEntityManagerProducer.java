package io.tillhouse.catalog.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** Offers this module's persistence unit to {@code Units}, so that its rows can be leased. */
@ApplicationScoped
class CatalogEntityManagerProducer {
  @Produces
  @PersistenceContext(unitName = "catalog")
  EntityManager catalog;
}
