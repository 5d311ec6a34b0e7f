package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A deposit in the API.
 *
 * @param creditedAmount the amount that was added to the balance
 * @param reversedAmount the part of the credited amount that refunds and lost disputes have taken
 *     back
 * @param paymentId the payment that credited the deposit, or else the most recent attempt
 */
public record DepositView(
    String id,
    Deposit.Status status,
    long amount,
    String currency,
    long creditedAmount,
    long reversedAmount,
    String customerId,
    @Nullable String paymentId,
    @Nullable String reference,
    @Nullable String description,
    Map<String, String> metadata,
    Instant createdAt,
    @Nullable Instant creditedAt,
    long version)
    implements ApiObject {}
