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
    Offer offer, Funding funding, @Nullable Buyer buyer, boolean capture, Labels labels) {}
