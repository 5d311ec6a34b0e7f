package io.tillhouse.payments.provider;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An event that a {@link Reporter} has reported. A notice carries less than a {@link Fact}, often
 * not even a currency. Tillhouse turns it into a fact by adding details from the checkout or the
 * payment that it concerns.
 */
public sealed interface Notice {
  /** The provider's id of the payment. */
  String paymentId();

  /** A notice about an attempt to pay a checkout. */
  sealed interface OfSale extends Notice {
    /** The order reference that the app gave the provider, which should be a checkout's id. */
    @Nullable String reference();
  }

  /**
   * A follow-up notice about a payment that took money. It can arrive before the notice of the
   * payment itself.
   */
  sealed interface Sequel extends Notice {}

  /** The buyer paid. */
  record Paid(String paymentId, @Nullable String reference, Figure amount) implements OfSale {}

  /**
   * An attempt to pay took no money.
   *
   * @param attemptId an id for this attempt. It must differ from {@code paymentId}, because a later
   *     attempt may still succeed under that id.
   */
  record Failed(String paymentId, @Nullable String reference, String attemptId, DeclineCode why)
      implements OfSale {}

  /**
   * The provider has approved the buyer for financing, and will collect the price itself. No money
   * has moved yet.
   *
   * @param total the financed amount, or null if the provider does not state it
   */
  record Financed(String paymentId, String reference, @Nullable Figure total) implements OfSale {}

  /** The provider has collected part of a price that it financed. */
  record InstallmentPaid(String paymentId, String reference, Figure amount) implements OfSale {}

  /** The money reached the seller's bank. */
  record Settled(String paymentId, Figure amount, @Nullable Instant at) implements Sequel {}

  /** Some or all of the payment was refunded to the buyer. */
  record Refunded(String paymentId, String refundId, Figure amount) implements Sequel {}

  /** The buyer's bank disputes the payment. */
  record Disputed(String paymentId, String disputeId, Figure amount, Figure fee, String reason)
      implements Sequel {}

  /**
   * A dispute of the payment has ended. The provider does not say which dispute, or for how much.
   */
  record DisputeEnded(String paymentId, boolean won) implements Sequel {}
}
