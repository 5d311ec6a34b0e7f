package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import org.jspecify.annotations.Nullable;

/** Everything that goes into creating a refund, so that a retry sends the same. */
public record RefundRequest(
    String key, String providerPaymentId, Money amount, @Nullable String reason) {}
