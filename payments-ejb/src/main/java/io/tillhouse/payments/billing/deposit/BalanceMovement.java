package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One change of a customer's balance. It is never changed or removed. */
@Entity
public class BalanceMovement extends TenantEntity {
  /** What moved the balance. Only a deposit raises it. */
  public enum Kind {
    DEPOSIT,
    DEBIT,
    REFUND,
    DISPUTE
  }

  private String customerId;

  @Enumerated(EnumType.STRING)
  private Kind kind;

  private Money change;
  private long balanceAfter;
  private @Nullable String depositId;
  private Labels labels;

  protected BalanceMovement() {}

  BalanceMovement(
      CustomerBalance after,
      Kind kind,
      long change,
      @Nullable String depositId,
      Labels labels,
      Instant now) {
    super(Ids.next("mov"), after.tenant(), now);
    this.customerId = after.customerId();
    this.kind = kind;
    this.change = after.money().withAmount(change);
    this.balanceAfter = after.money().amount();
    this.depositId = depositId;
    this.labels = labels;
  }

  public BalanceMovementView view() {
    return new BalanceMovementView(
        id(),
        kind,
        change.amount(),
        change.currency(),
        balanceAfter,
        customerId,
        depositId,
        labels.reference(),
        labels.description(),
        createdAt());
  }

  public BalanceDebitView asDebit() {
    return new BalanceDebitView(
        id(),
        -change.amount(),
        change.currency(),
        balanceAfter,
        customerId,
        labels.reference(),
        labels.description(),
        labels.pairs(),
        createdAt());
  }
}
