package io.tillhouse.payments.checkout;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;

/** A request to update a checkout: the app says which of the provider's payments belongs to it. */
public record CheckoutChange(
    @NotNull
        @Pattern(regexp = "[!-~]{1,255}", message = "must be 1 to 255 characters, without spaces")
        String providerPaymentId) {}
