package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;

/** The calls of a provider that has {@link Capability#HOLDS}. */
public interface HoldCalls {
  /** Lowers a hold to the given amount, so that less is captured. The key is an idempotency key. */
  PaymentFact lowerHold(String providerPaymentId, String key, Money amount);

  PaymentFact capture(String providerPaymentId);

  PaymentFact voidHold(String providerPaymentId);

  /**
   * Voids any hold that the request with this {@link ChargeRequest#key} created. Returns normally
   * if the request created none.
   */
  void voidByKey(String key);
}
