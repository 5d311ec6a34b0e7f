package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A debit from a balance in the API. Its id is the id of its balance movement.
 *
 * @param balanceAfter the balance right after this debit, regardless of later movements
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
    Instant createdAt,
    Status status,
    @Nullable Instant reversedAt,
    long version)
    implements ApiObject {
  /** Whether the debit stands, or has been given back. */
  public enum Status {
    COMPLETED,
    REVERSED
  }
}
