package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A payment as the provider had it at some moment, which need not be the latest.
 *
 * @param id the provider's id for the payment
 * @param amount the amount without the tip
 * @param fees every fee entry so far; the provider only ever adds entries
 * @param reference the reference that the payment was created with, such as a {@link
 *     ChargeRequest#key}
 * @param canCaptureLess whether the provider allows the hold to be lowered
 */
public record PaymentFact(
    String id,
    State state,
    Money amount,
    long tip,
    List<Long> fees,
    @Nullable String reference,
    @Nullable String orderId,
    @Nullable String locationId,
    @Nullable CardSummary card,
    @Nullable String receiptUrl,
    @Nullable Instant holdExpiresAt,
    boolean canCaptureLess,
    @Nullable DeclineCode decline,
    @Nullable Instant createdAt)
    implements Fact {

  /** Creates a fact for a provider that reports only these fields. */
  public static PaymentFact bare(
      String id, State state, Money amount, @Nullable DeclineCode decline) {
    return new PaymentFact(
        id, state, amount, 0, List.of(), null, null, null, null, null, null, false, decline, null);
  }

  /** Where the payment stands at the provider. */
  public enum State {
    HELD,
    PROCESSING,
    /**
     * The payment failed or expired, but the provider still lets money arrive under the same id.
     */
    UNPAID,
    COMPLETED,
    CANCELED,
    FAILED;

    public boolean isFinal() {
      return this == COMPLETED || this == CANCELED || this == FAILED;
    }

    public boolean tookNothing() {
      return this == UNPAID || this == CANCELED || this == FAILED;
    }
  }
}
