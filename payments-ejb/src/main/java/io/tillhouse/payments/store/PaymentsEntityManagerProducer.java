package io.tillhouse.payments.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/**
 * Offers this module's persistence unit to {@link EntityManagers}, so that its rows can be leased.
 */
@ApplicationScoped
class PaymentsEntityManagerProducer {
  @Produces
  @PersistenceContext(unitName = "payments")
  EntityManager payments;
}
