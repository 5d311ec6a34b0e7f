package io.tillhouse.catalog.storefront;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.PaymentView;
import org.jspecify.annotations.Nullable;

/**
 * One payment as its buyer sees it: what it was for, and its outcome.
 *
 * @param reference the one that the buyer was told to send the money under, or else the id
 * @param collectionId set if the buyer was asked to send the money
 * @param pendingRefund what is on its way back, in minor units
 */
public record BuyerPayment(
    PaymentView payment,
    PaidFor paidFor,
    State state,
    String reference,
    @Nullable String collectionId,
    long pendingRefund) {
  /**
   * What was paid for.
   *
   * @param isWithdrawn whether it is an article that has been taken down
   */
  public record PaidFor(Kind kind, String id, String title, boolean isWithdrawn) {}

  /** What the shop sells. */
  public enum Kind {
    COURSE,
    ITEM,
    ARTICLE,
    /** Several products, or several units of one. */
    CART
  }

  /** Where the money and the goods stand. */
  public enum State {
    /** The buyer has yet to send the money. */
    AWAITED,
    /** The outcome is not known yet. */
    CONFIRMING,
    /** The money is taken, and the goods are about to be handed over. */
    PREPARING,
    DELIVERED,
    /**
     * Part of a price whose rest is still to be paid, or of a plan that has not released its goods.
     */
    PART_PAID,
    /** No money was taken. */
    FAILED,
    /** All of the money was refunded, and the goods were taken back. */
    REFUNDED,
    /** The goods were taken back without a refund, as after a lost dispute. */
    REVOKED,
    /** Money that bought nothing, such as a second payment. It needs the seller's attention. */
    UNMATCHED
  }

  /**
   * Returns the amount taken, including the tip and any fee for the buyer, or the amount requested
   * if nothing was taken.
   */
  public Money amount() {
    long taken = payment.capturedAmount() + payment.tipAmount() + payment.buyerFeeAmount();
    return new Money(taken > 0 ? taken : payment.amount(), payment.currency());
  }

  public Money refunded() {
    return new Money(payment.refundedAmount(), payment.currency());
  }
}
