package io.tillhouse.payments.checkout;

import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.input.Labels;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is needed to open a checkout.
 *
 * @param saveCard null means that the card is saved if the provider supports that
 */
public record CheckoutCommand(
    Offer offer,
    Buyer buyer,
    @Nullable String provider,
    @Nullable String redirectUrl,
    @Nullable Boolean saveCard,
    Labels labels) {}
