package io.tillhouse.payments.fulfilment;

import io.tillhouse.payments.problem.Refusal;

/**
 * Hands over one kind of goods. Every method runs inside the transaction that changes the checkout
 * or the payment, so both happen or neither does. None may call the network.
 */
public interface Fulfilment {
  /** The {@link Goods#kind} that this handles. */
  String kind();

  /**
   * Sets the goods aside before any money moves. Throws a {@link Refusal} if they cannot be had, or
   * {@link Contested} if another sale has set them aside.
   */
  void reserve(Sale sale);

  /** Does the work that is paid for, out of sight. Throwing here voids a held card. */
  void fulfil(Sale sale, String paymentId);

  /** The money is taken: makes the goods visible and publishes their event. */
  void reveal(Sale sale);

  /** Takes back whatever the sale reserved, did or revealed. Safe to repeat. */
  void undo(Sale sale);

  /** Whether the buyer has the goods now, through this payment. The audit asks. */
  boolean isDelivered(Sale sale, String paymentId);
}
