package io.tillhouse.payments.charge;

import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.input.Labels;
import org.jspecify.annotations.Nullable;

/**
 * What a payment is started with.
 *
 * @param capture false to leave the card held for the app
 */
public record ChargeOrder(
    Offer offer,
    Funding funding,
    @Nullable Buyer buyer,
    boolean capture,
    Labels labels,
    @Nullable InPlan plan) {
  public ChargeOrder(
      Offer offer, Funding funding, @Nullable Buyer buyer, boolean capture, Labels labels) {
    this(offer, funding, buyer, capture, labels, null);
  }

  /**
   * A payment's place in a plan.
   *
   * @param key names that place to the provider. The payment's new id is left out of the request,
   *     so that it is the same if the attempt is ever made afresh, as after restoring a backup.
   */
  public record InPlan(String planId, String key, boolean unattended) {}
}
