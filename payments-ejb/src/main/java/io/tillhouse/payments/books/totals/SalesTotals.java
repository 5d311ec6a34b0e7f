package io.tillhouse.payments.books.totals;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.tenant.Tenant;
import io.tillhouse.payments.store.PaymentsRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stored sales totals. */
@ApplicationScoped
public class SalesTotals extends PaymentsRepository<SalesTotal> {
  private static final String OF_ONE_DAY =
      """
      select r.currency, sum(r.payments), sum(r.taken), sum(r.refunded) from SalesTotal r
      where r.tenantId = :tenant and r.quarter >= :from and r.quarter < :before
      group by r.currency
      """;

  @Inject BusinessClock clock;

  /**
   * One day's totals in one currency.
   *
   * @param taken the amount with tips, before fees and refunds
   * @param refunded the refunds of that day's payments, whenever the refunds were made
   */
  public record Day(LocalDate date, long payments, long taken, long refunded) {}

  SalesTotals() {
    super(SalesTotal.class, "taking");
  }

  /**
   * Returns the totals of the last {@code count} days by currency, including days with no sales.
   * The last day is today in the tenant's time zone.
   */
  public Map<String, List<Day>> ofLastDays(Tenant tenant, int count) {
    LocalDate today = LocalDate.ofInstant(clock.now(), tenant.zone());
    List<LocalDate> dates = today.minusDays(count - 1L).datesUntil(today.plusDays(1)).toList();
    Map<String, List<Day>> byCurrency = new TreeMap<>();
    for (LocalDate date : dates) {
      for (Object[] sums : sumsOf(tenant, date)) {
        byCurrency
            .computeIfAbsent(
                (String) sums[0],
                currency ->
                    new ArrayList<>(dates.stream().map(empty -> new Day(empty, 0, 0, 0)).toList()))
            .set(
                dates.indexOf(date), new Day(date, (Long) sums[1], (Long) sums[2], (Long) sums[3]));
      }
    }
    return byCurrency;
  }

  /** Merges new rows, of any tenant, into one row for each slot. Returns the number of new rows. */
  @Transactional(Transactional.TxType.MANDATORY)
  int mergeOldest(int limit) {
    List<SalesTotal> fresh =
        ofAnyTenant().with("merged", false).skipLocked().first(limit, "r.merged, r.id");
    fresh.stream()
        .collect(Collectors.groupingBy(SalesTotal::slot))
        .forEach(
            (slot, newRows) -> {
              List<SalesTotal> parts =
                  Stream.concat(newRows.stream(), mergedIn(slot).stream()).toList();
              removeAll(parts);
              append(SalesTotal.sumOf(slot, parts, clock.now()));
            });
    return fresh.size();
  }

  private List<SalesTotal> mergedIn(SalesTotal.Slot slot) {
    return of(slot.tenant())
        .with("quarter", slot.quarter())
        .with("currency", slot.currency())
        .with("merged", true)
        .skipLocked()
        .all();
  }

  private List<Object[]> sumsOf(Tenant tenant, LocalDate date) {
    return entityManager()
        .createQuery(OF_ONE_DAY, Object[].class)
        .setParameter("tenant", tenant.id().value())
        .setParameter("from", SalesTotal.quarterOf(date.atStartOfDay(tenant.zone()).toInstant()))
        .setParameter(
            "before",
            SalesTotal.quarterOf(date.plusDays(1).atStartOfDay(tenant.zone()).toInstant()))
        .getResultList();
  }
}
