package io.tillhouse.payments.billing.deposit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The stored balances. Only {@link BalanceService} changes them. */
@ApplicationScoped
public class CustomerBalances extends PaymentsRepository<CustomerBalance> {
  @Inject BusinessClock clock;

  CustomerBalances() {
    super(CustomerBalance.class, "balance");
  }

  /**
   * Returns balances keyed by the app's customer id. A customer who was never credited is left out.
   */
  public Map<String, List<Money>> ofCustomers(TenantId tenant, Collection<String> customerIds) {
    return of(tenant).where("r.customerId in ?", customerIds).all().stream()
        .collect(
            groupingBy(CustomerBalance::customerId, mapping(CustomerBalance::money, toList())));
  }

  /** Returns the sum of all the tenant's customer balances in this currency. */
  public Money total(TenantId tenant, String currency) {
    long sum =
        entityManager()
            .createQuery(
                """
                select coalesce(sum(b.money.amount), 0) from CustomerBalance b
                where b.tenantId = :tenant and b.money.currency = :currency""",
                Long.class)
            .setParameter("tenant", tenant.value())
            .setParameter("currency", currency)
            .getSingleResult();
    return new Money(sum, currency);
  }

  /** Returns the balances that differ from the sum of their movements. */
  public List<CustomerBalance> unexplained(TenantId tenant, String currency) {
    return of(tenant)
        .with("money.currency", currency)
        .where(
            """
            r.money.amount <> (
              select coalesce(sum(m.change.amount), 0) from BalanceMovement m
              where m.tenantId = r.tenantId and m.customerId = r.customerId
                and m.change.currency = r.money.currency)""")
        .all();
  }

  /** Locks the customer's balance in this currency, or creates it at zero if there is none. */
  @Transactional(Transactional.TxType.MANDATORY)
  CustomerBalance lockOrOpen(TenantId tenant, String customerId, String currency) {
    return of(tenant)
        .with("customerId", customerId)
        .with("money.currency", currency)
        .locked()
        .one()
        .orElseGet(() -> add(new CustomerBalance(tenant, customerId, currency, clock.now())));
  }
}
