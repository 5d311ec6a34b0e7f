package io.tillhouse.payments.books.ledger;

import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The stored subtotals, from which balances are read. */
@ApplicationScoped
class Subtotals extends PaymentsRepository<Subtotal> {
  Subtotals() {
    super(Subtotal.class, "subtotal");
  }

  /**
   * Returns the total moved between each pair of accounts. A single statement reads them all, so
   * the totals are a consistent snapshot.
   */
  List<Posting> totals(TenantId tenant) {
    String totals =
        """
        select new io.tillhouse.payments.books.ledger.Posting(
          sum(r.posting.amount), r.posting.currency, r.posting.debit, r.posting.credit)
        from Subtotal r where r.tenantId = :tenant
        group by r.posting.currency, r.posting.debit, r.posting.credit
        """;
    return entityManager()
        .createQuery(totals, Posting.class)
        .setParameter("tenant", tenant.value())
        .getResultList();
  }

  /** Returns the tenants that have several subtotals for the same accounts and currency. */
  List<TenantId> tenantsToMerge() {
    String tenants =
        """
        select distinct r.tenantId from Subtotal r
        group by r.tenantId, r.posting.currency, r.posting.debit, r.posting.credit
        having count(*) > 1
        """;
    return entityManager().createQuery(tenants, String.class).getResultList().stream()
        .map(TenantId::new)
        .toList();
  }

  /**
   * Merges those of a tenant's oldest subtotals that have the same accounts and currency. Returns
   * the number of rows replaced.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  int mergeOldest(TenantId tenant, int limit, Instant now) {
    Map<Posting, List<Subtotal>> alike =
        of(tenant).skipLocked().oldest(limit).stream()
            .collect(Collectors.groupingBy(row -> row.posting().withAmount(0)));
    int replaced = 0;
    for (List<Subtotal> parts : alike.values()) {
      if (parts.size() > 1) {
        removeAll(parts);
        long sum = parts.stream().mapToLong(part -> part.posting().amount()).sum();
        add(new Subtotal(tenant, parts.get(0).posting().withAmount(sum), now));
        replaced += parts.size();
      }
    }
    return replaced;
  }
}
