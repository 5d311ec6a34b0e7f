package io.tillhouse.payments.books.tax;

import io.tillhouse.payments.money.pricing.OrderBalance;
import io.tillhouse.payments.money.pricing.TaxTotal;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The stored tax entries. */
@ApplicationScoped
public class TaxEntries extends PaymentsRepository<TaxEntry> {
  private static final String BY_RATE =
      """
      select new io.tillhouse.payments.books.tax.TaxReportRow(
        r.taxRateId, r.name, r.percent, r.inclusive, r.currency,
        sum(case when r.returned then 0L else r.net end), sum(case when r.returned then 0L else r.tax end),
        sum(case when r.returned then -r.net else 0L end), sum(case when r.returned then -r.tax else 0L end),
        sum(r.net), sum(r.tax))
      from TaxEntry r
      where r.tenantId = :tenant and r.effectiveAt >= :from and r.effectiveAt < :before
      group by r.currency, r.taxRateId, r.name, r.percent, r.inclusive
      order by r.currency, r.taxRateId, r.name, r.percent, r.inclusive
      """;

  TaxEntries() {
    super(TaxEntry.class, "tax entry");
  }

  /** What must still be booked for each rate of the order to reach the balance. */
  public List<TaxTotal> missingFrom(Order order, OrderBalance balance) {
    List<TaxTotal> missing = new ArrayList<>(balance.taxes());
    for (TaxEntry entry : of(order.tenant()).with("orderId", order.id()).all()) {
      missing.replaceAll(entry::subtractedFrom);
    }
    missing.removeIf(rate -> rate.net() == 0 && rate.tax() == 0);
    return missing;
  }

  List<TaxReportRow> byRate(TenantId tenant, Instant from, Instant before) {
    return entityManager()
        .createQuery(BY_RATE, TaxReportRow.class)
        .setParameter("tenant", tenant.value())
        .setParameter("from", from)
        .setParameter("before", before)
        .getResultList();
  }
}
