package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;

/** The calls of a provider that has {@link Capability#HOLDS}. */
public interface HoldCalls {
  /** Lowers a hold, so that less is captured. */
  PaymentFact lowerHold(String providerPaymentId, String key, Money amount);

  PaymentFact capture(String providerPaymentId);

  PaymentFact voidHold(String providerPaymentId);

  /** Voids what a request may have made. It also returns normally if there is nothing. */
  void voidByKey(String key);
}
