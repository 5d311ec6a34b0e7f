package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A line of a customer's statement in the API.
 *
 * @param amount negative if the balance fell
 * @param depositId null for a debit
 */
public record BalanceMovementView(
    String id,
    BalanceMovement.Kind kind,
    long amount,
    String currency,
    long balanceAfter,
    String customerId,
    @Nullable String depositId,
    @Nullable String reference,
    @Nullable String description,
    Instant createdAt)
    implements ApiObject {}
