package io.tillhouse.payments.payment;

import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/**
 * The checkout or the plan that a payment belongs to, if any.
 *
 * @param planKey identifies the payment within its plan. The provider is sent this key instead of
 *     the payment's id.
 */
@Embeddable
public record PaymentOrigin(
    @Nullable String checkoutId, @Nullable String planId, @Nullable String planKey) {
  public static final PaymentOrigin DIRECT = new PaymentOrigin(null, null, null);

  public static PaymentOrigin ofCheckout(String checkoutId) {
    return new PaymentOrigin(checkoutId, null, null);
  }

  public static PaymentOrigin ofPlan(String planId, String planKey) {
    return new PaymentOrigin(null, planId, planKey);
  }
}
