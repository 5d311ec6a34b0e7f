package io.tillhouse.payments.card;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.checkout.Checkouts;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentChange;
import io.tillhouse.payments.payment.PaymentView;
import io.tillhouse.payments.platform.installation.BusinessClock;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/**
 * Saves the card that paid a checkout, if the provider's page leaves a card that can be charged
 * again.
 */
@Stateless
public class CheckoutCardSaver {
  @Inject Checkouts checkouts;
  @Inject PaymentMethods methods;
  @Inject BusinessClock clock;

  @TransactionAttribute(MANDATORY)
  public void beginSavingIfWanted(PaymentChange change) {
    Payment payment = change.payment();
    PaymentView view = payment.view();
    String checkoutId = view.checkoutId();
    if (change.tookMoney()
        && checkoutId != null
        && view.card() != null
        && checkouts.get(payment.tenant(), checkoutId).savesCard()) {
      methods.add(
          PaymentMethod.fromPayment(payment, requireNonNull(view.customerId()), clock.now()));
    }
  }
}
