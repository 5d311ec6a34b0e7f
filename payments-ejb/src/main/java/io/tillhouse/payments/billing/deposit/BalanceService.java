package io.tillhouse.payments.billing.deposit;

import static io.tillhouse.payments.books.ledger.LedgerAccount.CUSTOMER_BALANCES;
import static io.tillhouse.payments.books.ledger.LedgerAccount.SALES;

import io.tillhouse.payments.books.ledger.EntryDetails;
import io.tillhouse.payments.books.ledger.Ledger;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Changes customers' balances. The balance, its movement and the ledger are written together under
 * the balance's lock, which is taken after the payment's lock and the deposit's lock.
 *
 * <p>The ledger books every payment as a sale, but a deposit is not a sale until it is spent. So an
 * amount added to a balance is moved out of sales, and an amount taken from a balance is moved back
 * into sales.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class BalanceService {
  @Inject CustomerBalances balances;
  @Inject BalanceMovements movements;
  @Inject Ledger ledger;
  @Inject Events events;
  @Inject AttentionItems attention;
  @Inject BusinessClock clock;

  void credit(Deposit deposit, Money amount, EntryDetails details) {
    move(
        balanceOf(deposit, amount),
        BalanceMovement.Kind.DEPOSIT,
        amount.amount(),
        deposit.id(),
        Labels.NONE,
        details);
  }

  BalanceMovement debit(TenantId tenant, String customerId, Money amount, Labels labels) {
    CustomerBalance balance = balances.lockOrOpen(tenant, customerId, amount.currency());
    if (!balance.money().covers(amount)) {
      throw Errors.INSUFFICIENT_BALANCE.at(
          "amount", "The customer's balance is " + balance.money().display() + ".");
    }
    BalanceMovement debit =
        move(
            balance,
            BalanceMovement.Kind.DEBIT,
            -amount.amount(),
            null,
            labels,
            EntryDetails.withoutProvider(clock.now()));
    events.publish(tenant, EventType.BALANCE_DEBIT_CREATED, debit.asDebit());
    return debit;
  }

  /** Gives a debit back, once. The caller has locked the customer. */
  void reverse(String customerId, BalanceMovement debit) {
    CustomerBalance balance =
        balances.lockOrOpen(debit.tenant(), customerId, debit.change().currency());
    balance.add(-debit.change().amount());
    record(balance, debit.reverse(balance, clock.now()), EntryDetails.withoutProvider(clock.now()));
    events.publish(debit.tenant(), EventType.BALANCE_DEBIT_REVERSED, debit.asDebit());
  }

  /**
   * Takes back a credit after a refund or a lost dispute. The money has already gone, so the
   * balance is lowered even if the customer has spent the credit.
   */
  void takeBack(Deposit deposit, Money amount, BalanceMovement.Kind cause, EntryDetails details) {
    if (amount.amount() == 0) {
      return;
    }
    CustomerBalance balance = balanceOf(deposit, amount);
    move(balance, cause, -amount.amount(), deposit.id(), Labels.NONE, details);
    events.publish(deposit.tenant(), EventType.DEPOSIT_REVERSED, deposit.view());
    if (balance.money().amount() < 0) {
      String detail =
          "%s of %s was taken back, and the balance of customer %s fell to %s."
              .formatted(
                  amount.display(), deposit.id(), balance.customerId(), balance.money().display());
      // Replace any earlier attention item, which would understate the debt.
      attention.withdraw(balance.tenant(), balance.id(), Reason.NEGATIVE_BALANCE);
      attention.raise(balance.tenant(), Reason.NEGATIVE_BALANCE, balance.id(), detail, Instant.MAX);
    }
  }

  private CustomerBalance balanceOf(Deposit deposit, Money amount) {
    return balances.lockOrOpen(deposit.tenant(), deposit.customerId(), amount.currency());
  }

  private BalanceMovement move(
      CustomerBalance balance,
      BalanceMovement.Kind kind,
      long change,
      @Nullable String depositId,
      Labels labels,
      EntryDetails details) {
    balance.add(change);
    return record(
        balance,
        new BalanceMovement(balance, kind, change, depositId, labels, clock.now()),
        details);
  }

  /** Stores and books a movement that has just been added to the balance. */
  private BalanceMovement record(
      CustomerBalance balance, BalanceMovement movement, EntryDetails details) {
    long change = movement.change().amount();
    movements.add(movement);
    ledger.move(
        balance.tenant(),
        movement.id(),
        movement.subjectId(),
        balance.money().withAmount(Math.abs(change)),
        change > 0 ? SALES : CUSTOMER_BALANCES,
        change > 0 ? CUSTOMER_BALANCES : SALES,
        details);
    long after = balance.money().amount();
    if (after - change < 0 && after >= 0) {
      attention.withdraw(balance.tenant(), balance.id(), Reason.NEGATIVE_BALANCE);
    }
    return movement;
  }
}
