package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A refund as the provider had it at some moment.
 *
 * @param paymentId the provider's id for the refunded payment
 * @param fees every fee entry so far; an entry that returns part of the payment's fee is negative
 * @param requestKey the value of the field in which the adapter sends {@link RefundRequest#key}, or
 *     null if the provider returns no such field
 */
public record RefundFact(
    String id,
    String paymentId,
    State state,
    Money amount,
    List<Long> fees,
    @Nullable String reason,
    @Nullable String requestKey)
    implements Fact {

  /** Where the refund stands at the provider. */
  public enum State {
    PENDING,
    COMPLETED,
    FAILED
  }
}
