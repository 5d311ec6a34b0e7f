package io.tillhouse.payments.billing.deposit;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.customer.Pseudonyms;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/** Debits customers' balances, and gives debits back. No provider is involved. */
@Stateless
@TransactionAttribute(NEVER)
public class BalanceDebitService {
  @Inject Customers customers;
  @Inject BalanceService balanceService;
  @Inject BalanceMovements movements;
  @Inject Transactions transactions;

  public BalanceMovement spend(
      TenantId tenant, String customerId, NewBalanceDebit request, WorkBegun begun) {

    Money amount = new Money(request.amount(), request.currency());
    Labels labels = Labels.of(request.reference(), request.description(), request.metadata());
    return transactions.call(
        () -> {
          customers.lockByAppId(tenant, customerId);
          BalanceMovement debit = balanceService.debit(tenant, customerId, amount, labels);
          begun.on(debit.id());
          return debit;
        });
  }

  public BalanceMovement reverse(
      TenantId tenant, String customerId, String debitId, WorkBegun begun) {
    return transactions.call(
        () -> {
          // The customer's lock makes racing reversals take turns, so the later one sees the
          // earlier.
          customers.lockByAppId(tenant, customerId);
          Pseudonyms.requireNotErased(customerId);
          BalanceMovement debit = movements.debit(tenant, customerId, debitId);
          begun.on(debitId);
          balanceService.reverse(customerId, debit);
          return debit;
        });
  }
}
