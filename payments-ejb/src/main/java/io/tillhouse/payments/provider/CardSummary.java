package io.tillhouse.payments.provider;

/** All that we know of a card. */
public record CardSummary(String brand, String last4) {}
