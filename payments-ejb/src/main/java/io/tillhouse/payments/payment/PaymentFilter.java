package io.tillhouse.payments.payment;

import org.jspecify.annotations.Nullable;

/**
 * The filters of a list of payments, beside those that all lists share. Null matches everything.
 */
public record PaymentFilter(
    @Nullable String reference,
    @Nullable String checkoutId,
    @Nullable String productId,
    @Nullable String planId,
    @Nullable String providerPaymentId) {
  public static final PaymentFilter NONE = new PaymentFilter(null, null, null, null, null);
}
