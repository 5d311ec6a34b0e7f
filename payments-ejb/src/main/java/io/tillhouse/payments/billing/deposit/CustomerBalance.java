package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import java.time.Instant;

/** One customer's balance in one currency. The lock on this row serialises its movements. */
@Entity
public class CustomerBalance extends TenantEntity {
  private String customerId;
  private Money money;

  protected CustomerBalance() {}

  CustomerBalance(TenantId tenant, String customerId, String currency, Instant now) {
    super(Ids.next("bal"), tenant, now);
    this.customerId = customerId;
    this.money = new Money(0, currency);
  }

  void add(long signedAmount) {
    money = money.withAmount(money.amount() + signedAmount);
  }

  public String customerId() {
    return customerId;
  }

  /** Below zero if money was taken back after it was spent. */
  public Money money() {
    return money;
  }
}
