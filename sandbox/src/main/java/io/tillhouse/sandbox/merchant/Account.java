package io.tillhouse.sandbox.merchant;

/** The details of a merchant that never change. {@code locationId} is the main location. */
public record Account(
    String merchantId, String applicationId, String locationId, String currency) {}
