package io.tillhouse.catalog.report;

import io.tillhouse.payments.admin.crosscheck.AccountCheck;
import io.tillhouse.payments.provider.account.ProviderAccount;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Checks the counts of coupons and stock against the sales behind them, and that free orders have
 * their goods. Each check is a single query, so a concurrent commit is seen whole or not at all.
 */
@ApplicationScoped
class CatalogCheck implements AccountCheck {
  /** What is wrong, and the query for the ids of the objects that it is wrong with. */
  private record Rule(String difference, String query) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "counts other uses than its sales have made",
              """
              select c.code from coupon c where c.tenant_id = ?1 and (
                c.held <> (select count(*) from coupon_use u where u.tenant_id = ?1 and u.code = c.code and not u.redeemed)
                or c.redeemed <> (select count(*) from coupon_use u where u.tenant_id = ?1 and u.code = c.code and u.redeemed))
              """),
          new Rule(
              "counts other stock than its sales have taken",
              """
              select product_id from (
                select product_id, stock_taken as units from product where tenant_id = ?1
                union all
                select product_id, -quantity from stock_claim where tenant_id = ?1
              ) sides
              group by product_id having sum(units) <> 0
              """),
          new Rule(
              "has ended, but still holds stock or the use of a coupon",
              """
              select o.id from sale_order o
              where o.tenant_id = ?1 and o.status in ('CLOSED', 'CANCELED') and o.due_at is null and o.sale_id in (
                select sale_id from stock_claim where tenant_id = ?1
                union all
                select sale_id from coupon_use where tenant_id = ?1 and not redeemed)
              """),
          new Rule(
              "was free, but its customer got nothing",
              """
              select o.id from sale_order o where o.tenant_id = ?1 and o.amount = 0 and o.status = 'PAID'
                and not exists (select 1 from purchase p where p.sale_id = o.sale_id)
              """));

  @PersistenceContext(unitName = "catalog")
  EntityManager entityManager;

  @Override
  public void audit(ProviderAccount account, Instant from, BiConsumer<String, String> report) {
    if (account.isCurrent()) {
      for (Rule rule : RULES) {
        for (Object id :
            entityManager
                .createNativeQuery(rule.query())
                .setParameter(1, account.tenant().value())
                .getResultList()) {
          report.accept((String) id, rule.difference());
        }
      }
    }
  }
}
