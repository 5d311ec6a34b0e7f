package io.tillhouse.payments.books.ledger;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The books: double-entry and append-only, per tenant and currency. */
@Stateless
public class Ledger {
  @Inject Journal journal;
  @Inject Subtotals subtotals;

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
    if (amount.amount() != 0 && !journal.has(tenant, key)) {
      journal.book(tenant, key, objectId, Posting.of(amount, debit, credit));
    }
  }

  /** Debits less credits, so what the seller has earned or owes is negative. */
  public long balanceOf(TenantId tenant, LedgerAccount account, String currency) {
    return Posting.sumOn(
        account,
        subtotals.totals(tenant).stream()
            .filter(total -> total.currency().equalsIgnoreCase(currency))
            .toList());
  }

  /** One for each currency that has been booked, in alphabetical order. */
  public List<BalanceView> balances(TenantId tenant) {
    return subtotals.totals(tenant).stream()
        .collect(Collectors.groupingBy(Posting::currency, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(totals -> BalanceView.of(totals.getKey(), totals.getValue()))
        .toList();
  }
}
