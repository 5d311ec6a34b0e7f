package io.tillhouse.payments.checkout;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;

/** What an app can tell a checkout afterwards. */
public record CheckoutChange(
    @NotNull
        @Pattern(regexp = "[!-~]{1,255}", message = "must be 1 to 255 characters, without spaces")
        String providerPaymentId) {}
