package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Everything that goes into opening a collection, so that a retry sends the same.
 *
 * @param paymentId ours, which is the provider's reference
 * @param payBy in real time
 */
public record CollectionRequest(
    String paymentId,
    Money amount,
    Rail rail,
    String email,
    @Nullable String phone,
    @Nullable String network,
    Instant payBy) {}
