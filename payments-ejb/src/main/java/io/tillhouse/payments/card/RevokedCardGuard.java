package io.tillhouse.payments.card;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.ResendGuard;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** A revoked card is never charged again, not even by resending an earlier request. */
@ApplicationScoped
class RevokedCardGuard implements ResendGuard {
  @Inject PaymentMethods methods;

  @Override
  public boolean forbidsResend(Payment payment) {
    String cardId = payment.paymentMethodId();
    return cardId != null
        && methods.get(payment.tenant(), cardId).view().status() == PaymentMethod.Status.REVOKED;
  }
}
