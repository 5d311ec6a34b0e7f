package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A request to create a payment. It holds every input, so that a retry sends the same request.
 *
 * @param key both the idempotency key and the reference to give the provider. It has at most 40
 *     characters.
 * @param holdOnly whether to authorise the amount without capturing it
 * @param unattended whether the seller or a timer started the charge, so that no buyer is present
 *     to answer a challenge from their bank
 * @param madeAt when the request was made, by the real clock and not the test clock. It helps to
 *     find the payment in the provider's lists.
 * @param buyerEmail where the provider may send its receipt
 * @param buyerPresent whether to tell the provider that the buyer started the charge. In a request
 *     that an earlier release stored, this and {@code unattended} can both be false.
 */
public record ChargeRequest(
    String key,
    @Nullable String locationId,
    Money amount,
    boolean holdOnly,
    boolean unattended,
    Source source,
    @Nullable String note,
    Instant madeAt,
    @Nullable String buyerEmail,
    boolean buyerPresent) {
  /** A request that does not say that the buyer is present. */
  public ChargeRequest(
      String key,
      @Nullable String locationId,
      Money amount,
      boolean holdOnly,
      boolean unattended,
      Source source,
      @Nullable String note,
      Instant madeAt,
      @Nullable String buyerEmail) {
    this(key, locationId, amount, holdOnly, unattended, source, note, madeAt, buyerEmail, false);
  }

  /** A request that names no address for a receipt. */
  public ChargeRequest(
      String key,
      @Nullable String locationId,
      Money amount,
      boolean holdOnly,
      boolean unattended,
      Source source,
      @Nullable String note,
      Instant madeAt) {
    this(key, locationId, amount, holdOnly, unattended, source, note, madeAt, null);
  }
}
