package io.tillhouse.payments.provider;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One of the changes to the seller's balance that a payout is made of.
 *
 * @param net what it adds to the payout, after its fee
 * @param subjectId the provider's id of the refund or the dispute
 */
public record PayoutEntry(
    String id,
    Kind kind,
    long net,
    long fee,
    @Nullable String paymentId,
    @Nullable String subjectId,
    @Nullable Instant effectiveAt) {

  /** What changed the balance. */
  public enum Kind {
    CHARGE,
    /** A payment's fee, or a change to it, apart from the charge. */
    FEE,
    REFUND,
    DISPUTE,
    /** Refunds, lost disputes and transfers in one sum, which the provider does not break down. */
    DEDUCTIONS,
    /** The whole of an earlier payout, which failed. */
    RETURNED_PAYOUT,
    /**
     * Anything that no payment, refund or dispute shows, such as a reserve or a loan's repayment.
     */
    OTHER
  }
}
