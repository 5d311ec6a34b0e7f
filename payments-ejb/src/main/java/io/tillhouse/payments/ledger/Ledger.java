package io.tillhouse.payments.ledger;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;

import io.tillhouse.payments.installation.BusinessClock;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Instant;

/** The books: double-entry and append-only, per tenant and currency. */
@Stateless
public class Ledger {
  @Inject Journal journal;
  @Inject Subtotals subtotals;
  @Inject BusinessClock clock;

  /**
   * Records a fact in the transaction of the change that it is about.
   *
   * @param key names the fact within the tenant. A repeat posts nothing.
   * @param amount posts nothing if zero, and goes the other way if negative
   */
  @TransactionAttribute(MANDATORY)
  public void move(
      TenantId tenant,
      String key,
      String objectId,
      Money amount,
      LedgerAccount debit,
      LedgerAccount credit) {
    if (amount.amount() == 0 || journal.has(tenant, key)) {
      return;
    }
    Movement movement = Movement.of(amount, debit, credit);
    Instant now = clock.now();
    journal.add(new LedgerTransaction(tenant, key, objectId, movement, now));
    subtotals.add(new Subtotal(tenant, movement, now));
  }

  /** Debits less credits, so what the seller has earned or owes is negative. */
  public long balanceOf(TenantId tenant, LedgerAccount account, String currency) {
    return subtotals.totals(tenant).stream()
        .filter(total -> total.currency().equalsIgnoreCase(currency))
        .mapToLong(total -> total.on(account))
        .sum();
  }
}
