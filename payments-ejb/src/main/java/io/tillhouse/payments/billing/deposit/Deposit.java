package io.tillhouse.payments.billing.deposit;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Money that a customer pays into their balance. One payment at a time may try, and only one ever
 * credits it.
 *
 * <pre>
 * open ◄──► pending ──► credited ──► reversed
 * </pre>
 */
@Entity
public class Deposit extends TenantEntity {
  /** Where a deposit stands. */
  public enum Status {
    /** It waits for a confirmation: the first, or another after a payment that failed. */
    OPEN,
    /** A payment is under way. */
    PENDING,
    CREDITED,
    /** All that was credited has been taken back. */
    REVERSED
  }

  private String customerId;
  private Money amount;
  private Labels labels;

  @Enumerated(EnumType.STRING)
  private Status status;

  /** The latest to try. */
  private @Nullable String paymentId;

  private long creditedAmount;
  private long reversedAmount;
  private @Nullable Instant creditedAt;

  protected Deposit() {}

  Deposit(TenantId tenant, String customerId, Money amount, Labels labels, Instant now) {
    super(Ids.next("dep"), tenant, now);
    this.customerId = customerId;
    this.amount = amount;
    this.labels = labels;
    this.status = Status.OPEN;
  }

  void markPending(String payingId) {
    if (status == Status.PENDING) {
      throw Errors.PURCHASE_IN_PROGRESS.because(
          "A payment for this deposit is under way (" + paymentId + ").");
    }
    if (status != Status.OPEN) {
      throw Errors.INVALID_STATE.because(
          "The deposit was paid by " + paymentId + ", and cannot be paid again.");
    }
    status = Status.PENDING;
    paymentId = payingId;
  }

  /** Frees the deposit for another try, if this is the payment that it waits for. */
  void reopenAfter(String endedId) {
    if (awaits(endedId)) {
      status = Status.OPEN;
    }
  }

  /**
   * Returns what the balance gains: the deposit's amount, or less if the seller has less of the
   * payment.
   */
  Money credit(String paidId, long kept, Instant now) {
    if (!awaits(paidId)) {
      throw new IllegalStateException(id() + " does not wait for " + paidId);
    }
    status = Status.CREDITED;
    creditedAmount = Math.min(amount.amount(), kept);
    creditedAt = now;
    return netCredit();
  }

  /**
   * Returns what the balance loses, now that the seller has only so much of the payment left. It is
   * worked out from totals, so that repeats and the order of refunds and disputes do not matter.
   */
  Money reverseDownTo(long kept) {
    long lost = Math.max(0, netCredit().amount() - kept);
    reversedAmount += lost;
    if (reversedAmount == creditedAmount) {
      status = Status.REVERSED;
    }
    return amount.withAmount(lost);
  }

  public boolean wasCreditedBy(String id) {
    return creditedAt != null && id.equals(paymentId);
  }

  /** What was credited and has not been taken back. */
  public Money netCredit() {
    return amount.withAmount(creditedAmount - reversedAmount);
  }

  String customerId() {
    return customerId;
  }

  Offer offer() {
    return new Offer("Deposit", amount, new Goods(DepositFulfilment.KIND, id()));
  }

  /** A payment's events must lead the app back to the deposit, also if it gave no reference. */
  Labels paymentLabels() {
    return new Labels(
        requireNonNullElse(labels.reference(), id()),
        requireNonNullElse(labels.description(), offer().name()),
        labels.metadata());
  }

  public DepositView view() {
    return new DepositView(
        id(),
        status,
        amount.amount(),
        amount.currency(),
        creditedAmount,
        reversedAmount,
        customerId,
        paymentId,
        labels.reference(),
        labels.description(),
        labels.pairs(),
        createdAt(),
        creditedAt);
  }

  private boolean awaits(String id) {
    return status == Status.PENDING && id.equals(paymentId);
  }
}
