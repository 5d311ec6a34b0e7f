package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A line of a customer's statement in the API.
 *
 * @param amount negative if the balance fell
 * @param depositId null for a debit and its reversal
 * @param debitId the debit that a reversal gives back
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
    Instant createdAt,
    @Nullable String debitId)
    implements ApiObject {}
