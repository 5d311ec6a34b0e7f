package io.tillhouse.payments.report;

import io.tillhouse.payments.installation.BusinessClock;
import io.tillhouse.payments.tenant.Tenant;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a tenant took, by the day in its own time zone on which the money was captured. */
@Stateless
public class Takings {
  private static final String OF_ONE_DAY =
      """
      select p.terms.price.currency, count(p),
        sum(p.reported.capturedAmount + p.reported.tipAmount), sum(p.refundedAmount)
      from Payment p
      where p.tenantId = :tenant and p.capturedAt >= :from and p.capturedAt < :before
      group by p.terms.price.currency
      """;

  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  @Inject BusinessClock clock;

  /**
   * One day in one currency.
   *
   * @param taken with tips, and before fees and refunds
   * @param refunded of that day's payments, whenever the refund was made
   */
  public record Day(LocalDate date, long payments, long taken, long refunded) {}

  /** For each currency that has any, every one of the days up to today, oldest first. */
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

  /**
   * A day at a time, because the two databases have no common way to cut a time at a zone's
   * midnight.
   */
  private List<Object[]> sumsOf(Tenant tenant, LocalDate date) {
    return entityManager
        .createQuery(OF_ONE_DAY, Object[].class)
        .setParameter("tenant", tenant.id().value())
        .setParameter("from", date.atStartOfDay(tenant.zone()).toInstant())
        .setParameter("before", date.plusDays(1).atStartOfDay(tenant.zone()).toInstant())
        .getResultList();
  }
}
