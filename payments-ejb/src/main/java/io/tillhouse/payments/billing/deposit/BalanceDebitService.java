package io.tillhouse.payments.billing.deposit;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/** Debits customers' balances. No provider is involved. */
@Stateless
@TransactionAttribute(NEVER)
public class BalanceDebitService {
  @Inject Customers customers;
  @Inject BalanceService balanceService;
  @Inject Transactions transactions;

  public BalanceMovement spend(
      TenantId tenant, String customerId, NewBalanceDebit request, WorkBegun begun) {
    customers.byAppId(tenant, customerId);
    Money amount = new Money(request.amount(), request.currency());
    Labels labels = Labels.of(request.reference(), request.description(), request.metadata());
    return transactions.call(
        () -> {
          BalanceMovement debit = balanceService.debit(tenant, customerId, amount, labels);
          begun.on(debit.id());
          return debit;
        });
  }
}
