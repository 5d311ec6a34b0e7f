package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Everything that goes into creating a payment, so that a retry sends the same.
 *
 * @param key the provider's idempotency key and its reference: the payment's id, or its plan key
 * @param unattended whether a timer began it, with no buyer there to answer their bank
 * @param madeAt in real time, for finding the payment in the provider's lists
 */
public record ChargeRequest(
    String key,
    @Nullable String locationId,
    Money amount,
    boolean holdOnly,
    boolean unattended,
    Source source,
    @Nullable String note,
    Instant madeAt) {}
