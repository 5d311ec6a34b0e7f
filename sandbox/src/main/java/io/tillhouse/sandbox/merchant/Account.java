package io.tillhouse.sandbox.merchant;

/** What never changes about a merchant. The location is the main one. */
public record Account(
    String merchantId, String applicationId, String locationId, String currency) {}
