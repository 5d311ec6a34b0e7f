package io.tillhouse.payments.order;

import io.tillhouse.payments.fulfilment.Fulfilment;

/**
 * Counts an order against the limits of its coupon. The catalog implements it. Each method runs in
 * the transaction that moves the order's goods, and does nothing for an order without a coupon.
 */
public interface CouponLimits {
  /** Holds a use for the order, unless it has one. It throws as {@link Fulfilment#reserve} does. */
  void reserve(Order order);

  /** Makes the use final, because the order is paid. No limit refuses this. */
  void redeem(Order order);

  /** Gives back a use that was held and not redeemed. */
  void release(Order order);
}
