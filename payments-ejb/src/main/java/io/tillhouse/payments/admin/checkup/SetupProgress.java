package io.tillhouse.payments.admin.checkup;

/** Which of a new tenant's first steps have been taken. */
public record SetupProgress(
    boolean hasProvider,
    boolean hasApiKey,
    boolean hasEndpoint,
    boolean hasPayment,
    boolean hasReceivedWebhook) {}
