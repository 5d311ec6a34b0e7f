package io.tillhouse.payments.checkout;

import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.input.Labels;
import org.jspecify.annotations.Nullable;

/**
 * What a checkout is opened with.
 *
 * @param saveCard null to keep the card wherever the provider can
 */
public record CheckoutCommand(
    Offer offer,
    Buyer buyer,
    @Nullable String provider,
    @Nullable String redirectUrl,
    @Nullable Boolean saveCard,
    Labels labels) {}
