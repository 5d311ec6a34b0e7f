package io.tillhouse.payments.charge;

import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.input.Labels;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is needed to start a payment.
 *
 * @param capture false to only hold the card, so that the app can capture or cancel later
 * @param uniqueReference whether to refuse the payment while another with its reference stands
 * @param holdFor how long the app has to capture a hold, before Tillhouse voids it
 * @param offSession whether the seller makes the charge without the buyer
 * @param savesCardOnce whether a card that is to be saved renews one that the customer already has
 */
public record ChargeOrder(
    Offer offer,
    Funding funding,
    @Nullable Buyer buyer,
    boolean capture,
    Labels labels,
    @Nullable InPlan plan,
    boolean uniqueReference,
    @Nullable Duration holdFor,
    boolean offSession,
    boolean savesCardOnce) {
  public ChargeOrder(
      Offer offer,
      Funding funding,
      @Nullable Buyer buyer,
      boolean capture,
      Labels labels,
      @Nullable InPlan plan,
      boolean uniqueReference,
      @Nullable Duration holdFor) {
    this(offer, funding, buyer, capture, labels, plan, uniqueReference, holdFor, false, false);
  }

  public ChargeOrder(
      Offer offer,
      Funding funding,
      @Nullable Buyer buyer,
      boolean capture,
      Labels labels,
      @Nullable InPlan plan) {
    this(offer, funding, buyer, capture, labels, plan, false, null);
  }

  public ChargeOrder(
      Offer offer, Funding funding, @Nullable Buyer buyer, boolean capture, Labels labels) {
    this(offer, funding, buyer, capture, labels, null);
  }

  /** Whether no buyer is there to answer a challenge from their bank. */
  boolean isUnattended() {
    return offSession || (plan != null && plan.unattended());
  }

  /**
   * Whether a token shows that the buyer is there. A saved card's id alone says nothing of that.
   */
  boolean showsBuyer() {
    return !isUnattended() && (funding.sourceId() != null || funding.verificationToken() != null);
  }

  /**
   * Ties a payment to a plan.
   *
   * @param key identifies the payment within the plan, and is its reference at the provider. The
   *     request is then the same even if the payment is created again with a new id, as happens
   *     after a backup is restored.
   */
  public record InPlan(String planId, String key, boolean unattended) {}
}
