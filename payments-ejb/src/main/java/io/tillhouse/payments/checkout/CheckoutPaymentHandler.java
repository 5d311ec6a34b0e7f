package io.tillhouse.payments.checkout;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.fulfilment.Fulfilments;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentCompleted;
import io.tillhouse.payments.payment.PaymentFactHandler;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.provider.PaymentFact;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;

/** Records the payments made on a checkout's page, and decides which one counts. */
@Stateless
public class CheckoutPaymentHandler {
  @Inject Checkouts checkouts;
  @Inject PaymentFactHandler facts;
  @Inject Fulfilments fulfilments;
  @Inject AttentionItems attention;
  @Inject Events events;
  @Inject BusinessClock clock;

  @TransactionAttribute(NEVER)
  public Payment apply(Checkout checkout, PaymentFact fact) {
    return facts.applyOrAdd(checkout, fact, () -> checkout.newPayment(fact, clock.now()));
  }

  /** Locks are always taken in this order: the payment, then its checkout. */
  @TransactionAttribute(MANDATORY)
  public void applyCompleted(@Observes PaymentCompleted completed) {
    Payment payment = completed.payment();
    String checkoutId = payment.checkoutId();
    if (checkoutId == null || payment.intent() == Intent.INSTALLMENT) {
      return;
    }
    Checkout checkout = checkouts.lock(payment.tenant(), checkoutId);
    // Too much money still buys the goods. A promise of the wrong amount is not money.
    boolean financed = payment.intent() == Intent.FINANCED;
    Money offered = financed ? payment.price() : payment.captured();
    boolean enough = financed ? offered.equals(checkout.price()) : offered.covers(checkout.price());
    String paid =
        offered.display()
            + (financed ? " was financed" : " was paid")
            + " on checkout "
            + checkoutId;
    if (checkout.status() == CheckoutStatus.PAID) {
      raise(Reason.DUPLICATE_PAYMENT, payment, paid + ", which was already paid.");
    } else if (!checkout.isOpen()) {
      raise(
          Reason.LATE_PAYMENT,
          payment,
          paid + " after it was " + Json.name(checkout.status()) + ". Nothing was granted.");
    } else if (!enough) {
      // The provider's page takes no second payment, so the buyer needs a new checkout.
      checkout.startClosing(CheckoutStatus.CANCELED, clock.now());
      raise(
          Reason.AMOUNT_MISMATCH,
          payment,
          paid + ", which asked for " + checkout.price().display() + ". Nothing was granted.");
    } else {
      grant(checkout, payment);
      if (!offered.equals(checkout.price())) {
        raise(
            Reason.AMOUNT_MISMATCH,
            payment,
            paid + ", which asked for only " + checkout.price().display() + ".");
      }
    }
  }

  private void grant(Checkout checkout, Payment payment) {
    checkout.markPaid(payment.id());
    events.publish(checkout.tenant(), EventType.CHECKOUT_PAID, checkout.view());
    checkout
        .sale()
        .ifPresent(
            sale -> {
              fulfilments.fulfil(sale, payment.id());
              fulfilments.reveal(sale);
              payment.markFulfilled(true);
            });
  }

  private void raise(Reason reason, Payment payment, String detail) {
    attention.raise(payment.tenant(), reason, payment.id(), detail);
  }
}
