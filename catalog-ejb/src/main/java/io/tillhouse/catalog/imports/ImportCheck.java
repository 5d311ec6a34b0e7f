package io.tillhouse.catalog.imports;

import com.google.common.collect.ImmutableMap;
import io.tillhouse.payments.admin.crosscheck.AccountCheck;
import io.tillhouse.payments.provider.account.ProviderAccount;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Map;
import java.util.function.BiConsumer;

/** The audit's check that imports account for every row, leave none behind, and touch no money. */
@ApplicationScoped
@Transactional
class ImportCheck implements AccountCheck {
  private static final int MOST_REPORTED = 100;
  private static final Map<String, String> DIFFERENCES =
      ImmutableMap.of(
          "has completed, but its counts do not add up to its rows",
          """
          select r.id from ImportJob r
          where r.tenantId = :tenant and r.finishedAt is not null and r.failure is null
            and r.created + r.updated + r.unchanged + r.rejected <> r.total
          """,
          "has ended, but some of its file is still stored",
          """
          select r.id from ImportJob r
          where r.tenantId = :tenant and r.finishedAt is not null
            and (exists (select 1 from ImportChunk c where c.importId = r.id)
              or exists (select 1 from ImportKey k where k.importId = r.id))
          """,
          "was imported, but names a payment or a sale",
          """
          select r.id from Purchase r
          where r.tenantId = :tenant and r.source = IMPORT
            and (r.paymentId is not null or r.saleId is not null)
          """);

  @PersistenceContext(unitName = "catalog")
  EntityManager entityManager;

  @Override
  public void audit(ProviderAccount account, Instant from, BiConsumer<String, String> report) {
    DIFFERENCES.forEach(
        (difference, query) ->
            entityManager
                .createQuery(query, String.class)
                .setParameter("tenant", account.tenant().value())
                .setMaxResults(MOST_REPORTED)
                .getResultList()
                .forEach(id -> report.accept(id, difference)));
  }
}
