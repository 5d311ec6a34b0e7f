package io.tillhouse.catalog.report;

import io.tillhouse.payments.admin.report.SearchHit;
import io.tillhouse.payments.admin.report.SearchLookup;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;

/** Finds this module's objects by their ids. */
@Stateless
public class CatalogSearch {
  private static final List<SearchLookup> LOOKUPS =
      List.of(
          new SearchLookup("product", "id", "Product", "productId", "productId"),
          new SearchLookup("payment", "purchase", "Purchase", "id", "paymentId"),
          new SearchLookup("coupon", "code", "Coupon", "code", "code"),
          new SearchLookup("tax-rate", "id", "TaxRate", "rateId", "rateId"),
          SearchLookup.byId("article", "Article"),
          SearchLookup.byId("counters", "Counter"),
          new SearchLookup("counter", "adjustment", "CounterAdjustment", "id", "counterId"),
          SearchLookup.byId("counters", "PaidOrder"),
          new SearchLookup("counters", "provider's order", "PaidOrder", "providerOrderId", "id"));

  /** A purchase that has no payment is shown only on its customer's page. */
  private static final SearchLookup OWNER =
      new SearchLookup("customer", "purchase", "Purchase", "id", "customerId");

  @PersistenceContext(unitName = "catalog")
  EntityManager entityManager;

  public List<SearchHit> find(TenantId tenant, String text) {
    List<SearchHit> hits =
        LOOKUPS.stream()
            .flatMap(lookup -> lookup.run(entityManager, tenant, text).stream())
            .toList();
    return hits.isEmpty() ? OWNER.run(entityManager, tenant, text) : hits;
  }
}
