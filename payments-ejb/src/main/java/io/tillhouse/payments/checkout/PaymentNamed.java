package io.tillhouse.payments.checkout;

import io.tillhouse.payments.store.AccountScoped;

/**
 * The app has said which of the provider's payments is a checkout's. Fired outside any transaction,
 * once that is committed, and again later if an observer throws.
 */
public record PaymentNamed(AccountScoped account, String providerPaymentId) {}
