package io.tillhouse.payments.provider;

import org.jspecify.annotations.Nullable;

/** Everything that goes into creating a customer, so that a retry sends the same. */
public record CustomerRequest(
    String key, String reference, @Nullable String email, @Nullable String name) {}
