package io.tillhouse.payments.admin.report;

import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.EntityManager;
import java.util.List;

/**
 * An exact-match query on one indexed attribute. Each row that it finds gives a {@link SearchHit}.
 */
public record SearchLookup(
    String kind, String matched, String entity, String attribute, String target) {
  private static final int MAX_HITS = 25;

  /** Finds a row by our own id. */
  public static SearchLookup byId(String kind, String entity) {
    return new SearchLookup(kind, "id", entity, "id", "id");
  }

  public List<SearchHit> run(EntityManager entityManager, TenantId tenant, String text) {
    String query =
        "select r.%1$s from %2$s r where r.tenantId = :tenant and r.%3$s = :text and r.%1$s is not null order by r.id desc";
    return entityManager
        .createQuery(query.formatted(target, entity, attribute), String.class)
        .setParameter("tenant", tenant.value())
        .setParameter("text", text)
        .setMaxResults(MAX_HITS)
        .getResultList()
        .stream()
        .map(id -> new SearchHit(kind, id, matched))
        .toList();
  }
}
