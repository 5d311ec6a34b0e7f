package io.tillhouse.payments.admin.crosscheck;

import io.tillhouse.payments.books.tax.TaxEntries;
import io.tillhouse.payments.money.pricing.TaxTotal;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.order.PaymentStandings;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.function.BiConsumer;

/** Checks that each order has booked the tax in its money, and that the ledger holds the same. */
@ApplicationScoped
class TaxCheck implements AccountCheck {
  private static final String UNEQUAL_ORDERS =
      """
      select order_id, sum(amount) from (
        select order_id, tax as amount from tax_entry where tenant_id = ?1
        union all
        select object_id, case when debit = 'TAX' then amount else -amount end from ledger_transaction
        where tenant_id = ?1 and 'TAX' in (debit, credit)
      ) sides
      group by order_id having sum(amount) <> 0
      """;

  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  @Inject Orders orders;
  @Inject PaymentStandings standings;
  @Inject TaxEntries entries;

  @Override
  public void audit(ProviderAccount account, Instant from, BiConsumer<String, String> report) {
    if (!account.isCurrent()) {
      return;
    }
    Page.each(
        PageRequest.since(from),
        pageRequest -> orders.list(account.tenant(), null, pageRequest),
        order -> check(order, report));
    for (Object found :
        entityManager
            .createNativeQuery(UNEQUAL_ORDERS)
            .setParameter(1, account.tenant().value())
            .getResultList()) {
      Object[] row = (Object[]) found;
      report.accept((String) row[0], "has tax that differs from the ledger's by " + row[1]);
    }
  }

  private void check(Order order, BiConsumer<String, String> report) {
    if (order.isTaxed()) {
      for (TaxTotal missing : entries.missingFrom(order, standings.balanceOf(order))) {
        report.accept(
            order.id(),
            "has %d of tax at %s still to book".formatted(missing.tax(), missing.taxRateId()));
      }
    }
  }
}
