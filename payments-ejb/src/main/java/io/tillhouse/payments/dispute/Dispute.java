package io.tillhouse.payments.dispute;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A chargeback or an inquiry, in which the buyer's bank contests a payment. A dispute that was won
 * can open again, but a lost one is final.
 */
@Entity
public class Dispute extends TenantEntity {
  private String paymentId;
  private String providerDisputeId;
  private Money amount;
  private @Nullable Long feeAmount;
  private String reason;

  @Enumerated(EnumType.STRING)
  private DisputeFact.State status;

  private @Nullable Instant answerDueAt;
  private int providerVersion;

  private long version;

  protected Dispute() {}

  /** Every dispute starts as open, even if it is already over when we first learn of it. */
  Dispute(Payment payment, DisputeFact fact, Instant now) {
    super(Ids.next("dsp"), payment.tenant(), now);
    this.paymentId = payment.id();
    this.providerDisputeId = fact.id();
    this.amount = fact.amount();
    this.feeAmount = fact.fee();
    this.reason = fact.reason();
    this.status = DisputeFact.State.OPEN;
    this.answerDueAt = fact.dueAt();
    this.providerVersion = fact.version();
  }

  /**
   * Applies the fact if it is newer than the stored state. If the versions are equal, a win counts
   * as newer than an open state, and a loss as newer than both.
   */
  void apply(DisputeFact fact) {
    DisputeView before = view();
    boolean newer =
        fact.version() > providerVersion
            || (fact.version() == providerVersion
                && (status == DisputeFact.State.OPEN || fact.state() == DisputeFact.State.LOST));
    boolean moves = newer && status != DisputeFact.State.LOST;
    // A report of the result may name only the payment, and may arrive before the report of the
    // opening. The opening then still supplies the dispute's id and details.
    boolean lacksDetails = providerDisputeId.equals(fact.paymentId());
    if (fact.namesItsDispute() && (moves || lacksDetails)) {
      providerDisputeId = fact.id();
      amount = fact.amount();
      reason = fact.reason();
      feeAmount = fact.fee() == null ? feeAmount : fact.fee();
    }
    if (moves) {
      status = fact.state();
      answerDueAt = fact.dueAt();
      providerVersion = fact.version();
    }
    if (!view().equals(before)) {
      version++;
    }
  }

  boolean contradicts(DisputeFact fact) {
    return status == DisputeFact.State.LOST
        && fact.state() != status
        && fact.version() > providerVersion;
  }

  DisputeFact.State status() {
    return status;
  }

  Money amount() {
    return amount;
  }

  public DisputeView view() {
    return new DisputeView(
        id(),
        paymentId,
        amount.amount(),
        amount.currency(),
        feeAmount,
        reason,
        status,
        answerDueAt,
        providerDisputeId,
        createdAt(),
        version);
  }
}
