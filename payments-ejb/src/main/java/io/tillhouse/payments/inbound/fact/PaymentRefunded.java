package io.tillhouse.payments.inbound.fact;

import io.tillhouse.payments.provider.account.ProviderAccount;

/**
 * The provider has completed a refund, whether or not Tillhouse took the payment. Like {@link
 * OrderPaid}, the event is fired outside any transaction and again for every report.
 */
public record PaymentRefunded(
    ProviderAccount account, String providerPaymentId, String providerRefundId) {}
