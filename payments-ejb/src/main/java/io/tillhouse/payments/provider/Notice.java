package io.tillhouse.payments.provider;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Reporter} says has happened. It says less than a {@link Fact} does, often not even
 * a currency, and becomes one with the help of the checkout or the payment that it is about.
 */
public sealed interface Notice {
  /** The provider's id of the payment. */
  String paymentId();

  /** About an attempt to pay a checkout. */
  sealed interface OfSale extends Notice {
    /** What the app gave the provider as its order, which should be a checkout's id. */
    @Nullable String reference();
  }

  /** About a payment that took money. It can overtake the news of that payment. */
  sealed interface Sequel extends Notice {}

  /** The buyer paid. */
  record Paid(String paymentId, @Nullable String reference, Figure amount) implements OfSale {}

  /**
   * An attempt took nothing.
   *
   * @param attemptId never the payment's own id, under which the money may yet come
   */
  record Failed(String paymentId, @Nullable String reference, String attemptId, DeclineCode why)
      implements OfSale {}

  /**
   * The provider vouches for the buyer, and will collect the price itself. No money has moved.
   *
   * @param total null if it does not say
   */
  record Financed(String paymentId, String reference, @Nullable Figure total) implements OfSale {}

  /** The provider has collected part of a price that it financed. */
  record InstallmentPaid(String paymentId, String reference, Figure amount) implements OfSale {}

  /** The money reached the seller's bank. */
  record Settled(String paymentId, Figure amount, @Nullable Instant at) implements Sequel {}

  /** The buyer has some or all of it back. */
  record Refunded(String paymentId, String refundId, Figure amount) implements Sequel {}

  /** The buyer's bank contests it. */
  record Disputed(String paymentId, String disputeId, Figure amount, Figure fee, String reason)
      implements Sequel {}

  /** The payment's dispute is over. The provider does not say which, nor for how much. */
  record DisputeEnded(String paymentId, boolean won) implements Sequel {}
}
