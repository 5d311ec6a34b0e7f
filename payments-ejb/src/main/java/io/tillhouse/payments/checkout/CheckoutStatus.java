package io.tillhouse.payments.checkout;

/** Where a checkout stands. Every status but {@code OPEN} is final. */
public enum CheckoutStatus {
  OPEN,
  PAID,
  EXPIRED,
  CANCELED
}
