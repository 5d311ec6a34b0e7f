package io.tillhouse.payments.order;

import io.tillhouse.payments.payment.Payment;

/** Leads to {@code effects.OrderEffects}, which this package must not import. */
public interface OrderListener {
  /**
   * The payment's order has become paid or unpaid, although the payment itself has not changed. It
   * runs while the order is locked.
   */
  void onRejudged(Payment payment);

  /** The goods of an order with nothing to pay have been handed over, in this transaction. */
  void onReleasedFree(Order order);
}
