package io.tillhouse.payments.billing.score;

import io.tillhouse.payments.billing.plan.Installment;
import io.tillhouse.payments.billing.plan.PlanStatus;
import io.tillhouse.payments.card.PaymentMethod;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts each customer's history on demand, so that a score is never out of date. */
@Stateless
public class CustomerHistories {
  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  /** Runs five queries, regardless of the number of customers. */
  public Map<String, CustomerHistory> of(TenantId tenant, List<String> customerIds) {
    Counting counting = new Counting(entityManager, tenant, customerIds);
    Map<String, Long> onTime =
        counting.of(
            "Installment r",
            "r.customerId",
            "r.misses = 0 and r.status = :value",
            Installment.Status.PAID);
    Map<String, Long> late = counting.of("Installment r", "r.customerId", "r.misses > :value", 0);
    Map<String, Long> defaulted =
        counting.of(
            "PaymentPlan r", "r.terms.customerId", "r.status = :value", PlanStatus.DEFAULTED);
    Map<String, Long> disputed =
        counting.of(
            "Payment r join Dispute d on d.paymentId = r.id",
            "r.terms.customerId",
            "d.status <> :value",
            DisputeFact.State.WON);
    Map<String, Long> revoked =
        counting.of(
            "PaymentMethod r",
            "r.customerId",
            "r.revokedBy = :value",
            PaymentMethod.RevokedBy.PROVIDER);
    return customerIds.stream()
        .distinct()
        .collect(
            Collectors.toMap(
                id -> id,
                id ->
                    new CustomerHistory(
                        onTime.getOrDefault(id, 0L),
                        late.getOrDefault(id, 0L),
                        defaulted.getOrDefault(id, 0L),
                        disputed.getOrDefault(id, 0L),
                        revoked.getOrDefault(id, 0L))));
  }

  private record Counting(EntityManager entityManager, TenantId tenant, List<String> customerIds) {
    Map<String, Long> of(String rows, String customer, String condition, Object value) {
      String query =
          "select %2$s, count(r) from %1$s where r.tenantId = :tenant and %2$s in :ids and %3$s group by %2$s";
      return entityManager
          .createQuery(query.formatted(rows, customer, condition), Object[].class)
          .setParameter("tenant", tenant.value())
          .setParameter("ids", customerIds)
          .setParameter("value", value)
          .getResultList()
          .stream()
          .collect(Collectors.toMap(row -> (String) row[0], row -> (Long) row[1]));
    }
  }
}
