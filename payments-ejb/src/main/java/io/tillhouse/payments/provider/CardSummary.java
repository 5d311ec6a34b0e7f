package io.tillhouse.payments.provider;

/** The only details of a card that Tillhouse keeps. */
public record CardSummary(String brand, String last4) {}
