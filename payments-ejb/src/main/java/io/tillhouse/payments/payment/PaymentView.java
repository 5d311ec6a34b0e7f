package io.tillhouse.payments.payment;

import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.provider.CardSummary;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A payment in the API.
 *
 * @param amount the amount that was asked for
 * @param capturedAmount the amount that was taken, without the tip
 * @param feeAmount null until the provider has reported a fee
 * @param version rises with every change, so that an app can ignore an event that arrives late
 */
public record PaymentView(
    String id,
    PaymentStatus status,
    long amount,
    String currency,
    long capturedAmount,
    long tipAmount,
    long refundedAmount,
    @Nullable Long feeAmount,
    String provider,
    @Nullable String providerPaymentId,
    @Nullable String customerId,
    @Nullable String productId,
    @Nullable String checkoutId,
    @Nullable String paymentPlanId,
    @Nullable String paymentMethodId,
    @Nullable String reference,
    @Nullable String description,
    @Nullable CardSummary card,
    @Nullable String receiptUrl,
    @Nullable Instant holdExpiresAt,
    @Nullable Instant settledAt,
    @Nullable Failure failure,
    Map<String, String> metadata,
    long version,
    Instant createdAt,
    Instant updatedAt)
    implements ApiObject {
  static PaymentView of(Payment payment) {
    SaleTerms terms = payment.terms();
    ProviderReport reported = payment.reported();
    return new PaymentView(
        payment.id(),
        payment.status(),
        terms.price().amount(),
        terms.price().currency(),
        reported.capturedAmount(),
        reported.tipAmount(),
        payment.refundedAmount(),
        reported.feeEntries() == 0 ? null : reported.feeAmount(),
        payment.provider(),
        reported.providerPaymentId(),
        terms.customerId(),
        Goods.productId(terms.goods()),
        payment.origin().checkoutId(),
        payment.origin().planId(),
        payment.paymentMethodId(),
        terms.labels().reference(),
        terms.labels().description(),
        reported.card(),
        reported.receiptUrl(),
        reported.holdExpiresAt(),
        payment.settlement().settledAt(),
        payment.failure(),
        terms.labels().pairs(),
        payment.revision().version(),
        payment.createdAt(),
        payment.revision().updatedAt());
  }
}
