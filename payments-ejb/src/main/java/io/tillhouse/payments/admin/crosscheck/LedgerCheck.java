package io.tillhouse.payments.admin.crosscheck;

import io.tillhouse.payments.books.ledger.LedgerAccount;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;

/**
 * Checks the ledger's entries against the payments, refunds, disputes and payouts that they were
 * written from, and the ledger's balances against its entries. Each comparison is a single query,
 * so a concurrent commit is seen on both sides or on neither.
 */
@ApplicationScoped
class LedgerCheck implements AccountCheck {
  /**
   * The amount that each row of an entity should have posted to a ledger account, as a JPQL
   * expression on the row {@code r}.
   */
  private record Rule(String entity, String owner, LedgerAccount account, String expected) {}

  private static final String OWN = "r.accountId";

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "Payment",
              OWN,
              LedgerAccount.PENDING,
              "r.reported.capturedAmount + r.reported.tipAmount - r.reported.feeAmount - r.settlement.settledAmount"),
          new Rule("Payment", OWN, LedgerAccount.SETTLED, "r.settlement.settledAmount"),
          new Rule("Payment", OWN, LedgerAccount.FEES, "r.reported.feeAmount"),
          new Rule("Refund", OWN, LedgerAccount.REFUNDS, amountIf("= COMPLETED")),
          new Rule("Refund", OWN, LedgerAccount.FEES, "r.feeAmount"),
          new Rule(
              "Dispute",
              "(select p.accountId from Payment p where p.id = r.paymentId)",
              LedgerAccount.DISPUTES,
              amountIf("<> WON")),
          new Rule("Payout", OWN, LedgerAccount.IN_TRANSIT, amountIf("= SENT")),
          new Rule("Payout", OWN, LedgerAccount.SETTLED, amountIf("= PAID")));

  private static final String BOOKED =
      """
      (select coalesce(sum(case when t.posting.debit = :account then t.posting.amount
                                when t.posting.credit = :account then -t.posting.amount
                                else 0L end), 0L)
       from LedgerTransaction t where t.objectId = r.id)
      """;

  private static final String UNEQUAL_TOTALS =
      """
      select currency, debit, credit, sum(amount) from (
        select currency, debit, credit, amount from subtotal where tenant_id = ?1
        union all
        select currency, debit, credit, -amount from ledger_transaction where tenant_id = ?1
      ) sides
      group by currency, debit, credit having sum(amount) <> 0
      """;

  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  @Override
  public void audit(ProviderAccount account, Instant from, BiConsumer<String, String> report) {
    RULES.forEach(rule -> check(rule, account, from, report));
    if (account.isCurrent()) {
      checkBalances(account.tenant(), report);
    }
  }

  private void check(
      Rule rule, ProviderAccount account, Instant from, BiConsumer<String, String> report) {
    String differences =
        "select r.id, "
            + BOOKED
            + ", "
            + rule.expected()
            + " from "
            + rule.entity()
            + " r where r.tenantId = :tenant and r.createdAt >= :from and "
            + rule.owner()
            + " = :owner and "
            + BOOKED
            + " <> "
            + rule.expected();
    entityManager
        .createQuery(differences, Object[].class)
        .setParameter("tenant", account.tenant().value())
        .setParameter("owner", account.id())
        .setParameter("from", from)
        .setParameter("account", rule.account())
        .getResultList()
        .forEach(
            row ->
                report.accept(
                    (String) row[0],
                    "has %s in the ledger's %s account, where %s belongs"
                        .formatted(row[1], Json.name(rule.account()), row[2])));
  }

  private void checkBalances(TenantId tenant, BiConsumer<String, String> report) {
    for (Object found :
        entityManager
            .createNativeQuery(UNEQUAL_TOTALS)
            .setParameter(1, tenant.value())
            .getResultList()) {
      Object[] row = (Object[]) found;
      String accounts = (row[1] + " and " + row[2]).toLowerCase(Locale.ROOT);
      report.accept(
          tenant.value(),
          "has %s balances of %s that differ from the ledger's entries by %s"
              .formatted(row[0], accounts, row[3]));
    }
  }

  private static String amountIf(String status) {
    return "(case when r.status " + status + " then r.amount.amount else 0L end)";
  }
}
