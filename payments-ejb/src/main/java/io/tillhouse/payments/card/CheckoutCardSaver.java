package io.tillhouse.payments.card;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.checkout.Checkouts;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentChange;
import io.tillhouse.payments.payment.PaymentView;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.provider.CardFact;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Optional;

/**
 * Saves the card that paid a checkout, if the provider's page leaves a card that can be charged
 * again.
 */
@Stateless
public class CheckoutCardSaver {
  @Inject Checkouts checkouts;
  @Inject Payments payments;
  @Inject PaymentMethods methods;
  @Inject SecretCipher cipher;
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

  /**
   * Marks the card saved, unless the customer has already saved the same card. The payment is then
   * linked to the earlier card, so that a repeat buyer does not collect duplicates.
   */
  public void markSaved(PaymentMethod known, CardFact card) {
    Payment payment = payments.lock(known.tenant(), known.fromPaymentId().orElseThrow());
    // Cards are marked saved one at a time, so each duplicate check sees the card saved before.
    methods.lockAllOf(known.tenant(), known.customerId());
    PaymentMethod method = methods.lock(known.tenant(), known.id());
    if (method.isPending()) {
      method.markSaved(card, cipher);
      Optional<PaymentMethod> earlier = methods.lockDuplicatesOf(method).stream().findFirst();
      earlier.ifPresent(duplicate -> method.markRedundant());
      payment.linkSavedCard(earlier.orElse(method).id(), clock.now());
    }
  }
}
