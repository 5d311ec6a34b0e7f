package io.tillhouse.payments.ledger;

import io.tillhouse.payments.store.PaymentsRows;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The stored subtotals, from which balances are read. */
@ApplicationScoped
public class Subtotals extends PaymentsRows<Subtotal> {
  Subtotals() {
    super(Subtotal.class, "subtotal");
  }

  /** All that has moved between each two accounts. One statement, and so one moment's truth. */
  List<Movement> totals(TenantId tenant) {
    String totals =
        """
        select new io.tillhouse.payments.ledger.Movement(
          sum(r.movement.amount), r.movement.currency, r.movement.debit, r.movement.credit)
        from Subtotal r where r.tenantId = :tenant
        group by r.movement.currency, r.movement.debit, r.movement.credit
        """;
    return entityManager()
        .createQuery(totals, Movement.class)
        .setParameter("tenant", tenant.value())
        .getResultList();
  }
}
