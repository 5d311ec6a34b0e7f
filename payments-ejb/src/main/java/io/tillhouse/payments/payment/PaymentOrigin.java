package io.tillhouse.payments.payment;

import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/**
 * The checkout or the plan that a payment belongs to, if any.
 *
 * @param planKey the payment's place in the plan. The provider knows the payment by this key, not
 *     by its id.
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
