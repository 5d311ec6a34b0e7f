package io.tillhouse.payments.fulfilment;

import io.tillhouse.payments.problem.Refusal;

/**
 * Hands over one kind of goods. Every method runs inside the transaction that changes the checkout
 * or the payment, so the goods and the payment change together or not at all. No method may call
 * the network.
 *
 * <p>If a method throws after money has moved, the money is recorded all the same, and the method
 * is called again later.
 */
public interface Fulfilment {
  /** The {@link Goods#kind} that this handles. */
  String kind();

  /**
   * Reserves the goods before any money moves. Throws a {@link Refusal} if the goods are not
   * available, or {@link Contested} if another sale has reserved them.
   */
  void reserve(Sale sale);

  /**
   * Does the work that is paid for, but keeps the result hidden until {@link #reveal}. If this
   * throws while the card is held, the hold is voided.
   */
  void fulfil(Sale sale, String paymentId);

  /**
   * Takes the place of {@link #fulfil} if a coupon has left nothing to pay. Only products take
   * coupons.
   */
  default void fulfilWithoutPayment(Sale sale) {
    throw new UnsupportedOperationException(kind() + " is never free");
  }

  /** Called once the money is taken. Makes the goods visible and publishes their event. */
  void reveal(Sale sale);

  /** Takes back whatever the sale reserved, did or revealed. It must be safe to call twice. */
  void undo(Sale sale);

  /**
   * Takes back the units beyond the sale's {@link Sale#quantity}, because they were refunded. Only
   * products are sold in several units.
   */
  default void reduce(Sale sale) {
    throw new UnsupportedOperationException(kind() + " is sold singly");
  }

  /**
   * Lets another payment pay for goods that the buyer has, because the money of the first has gone
   * back. The two sales are the same if both payments were made on one checkout. Otherwise they are
   * for the same buyer and goods, and this should return true only for goods that a buyer can have
   * once.
   *
   * @return false if nothing was changed. The goods of a sale that is no longer paid are then taken
   *     back.
   */
  default boolean reassign(Sale from, Sale to, String paymentId) {
    return false;
  }

  /** Whether the buyer currently has the goods through this payment. The audit calls this. */
  boolean isDelivered(Sale sale, String paymentId);
}
