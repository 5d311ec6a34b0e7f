package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A spending of a balance in the API. It has the id of its movement.
 *
 * @param balanceAfter what it left, whatever has happened since
 */
public record BalanceDebitView(
    String id,
    long amount,
    String currency,
    long balanceAfter,
    String customerId,
    @Nullable String reference,
    @Nullable String description,
    Map<String, String> metadata,
    Instant createdAt)
    implements ApiObject {}
