package io.tillhouse.payments.dispute;

import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.provider.DisputeFact;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A dispute in the API.
 *
 * @param feeAmount null unless the provider reports a fee with the dispute
 * @param dueAt when the seller's answer is due at the provider
 */
public record DisputeView(
    String id,
    String paymentId,
    long amount,
    String currency,
    @Nullable Long feeAmount,
    String reason,
    DisputeFact.State status,
    @Nullable Instant dueAt,
    String providerDisputeId,
    Instant createdAt,
    long version)
    implements ApiObject {}
