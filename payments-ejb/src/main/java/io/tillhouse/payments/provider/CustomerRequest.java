package io.tillhouse.payments.provider;

import org.jspecify.annotations.Nullable;

/**
 * A request to create a customer profile. It holds every input, so that a retry sends the same
 * request.
 *
 * @param key the idempotency key
 * @param reference the customer's id in Tillhouse
 */
public record CustomerRequest(
    String key, String reference, @Nullable String email, @Nullable String name) {}
