package io.tillhouse.catalog.report;

import io.tillhouse.payments.admin.report.Hit;
import io.tillhouse.payments.admin.report.Lookup;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;

/** Finds this module's objects by their ids. */
@Stateless
public class CatalogSearch {
  private static final List<Lookup> LOOKUPS =
      List.of(
          new Lookup("product", "id", "Product", "productId", "productId"),
          new Lookup("payment", "purchase", "Purchase", "id", "paymentId"),
          Lookup.byId("article", "Article"),
          Lookup.byId("counters", "Counter"),
          Lookup.byId("counters", "PaidOrder"),
          new Lookup("counters", "provider's order", "PaidOrder", "providerOrderId", "id"));

  @PersistenceContext(unitName = "catalog")
  EntityManager entityManager;

  public List<Hit> find(TenantId tenant, String text) {
    return LOOKUPS.stream()
        .flatMap(lookup -> lookup.run(entityManager, tenant, text).stream())
        .toList();
  }
}
