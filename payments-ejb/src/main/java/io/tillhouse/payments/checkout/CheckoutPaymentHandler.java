package io.tillhouse.payments.checkout;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentFactHandler;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.provider.PaymentFact;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/** Records the payments made on a checkout's page, and decides which of them pays the checkout. */
@Stateless
public class CheckoutPaymentHandler {
  @Inject Checkouts checkouts;
  @Inject PaymentFactHandler facts;
  @Inject AttentionItems attention;
  @Inject BusinessClock clock;
  @Inject CheckoutListener listener;

  @TransactionAttribute(NEVER)
  public Payment apply(Checkout checkout, PaymentFact fact) {
    return facts.applyOrAdd(checkout, fact, () -> checkout.newPayment(fact, clock.now()));
  }

  /**
   * Decides whether a completed payment pays its checkout. A duplicate payment, a late payment or a
   * wrong amount raises an attention item. The payment is always locked before its checkout.
   */
  @TransactionAttribute(MANDATORY)
  public void applyCompleted(Payment payment) {
    String checkoutId = payment.origin().checkoutId();
    if (checkoutId == null || payment.intent() == Intent.INSTALLMENT) {
      return;
    }
    Checkout checkout = checkouts.lock(payment.tenant(), checkoutId);
    // An overpayment still buys the goods. A financed total is only a promise of money, so it must
    // equal the price exactly.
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
      checkout.markPaid(payment.id());
      listener.onPaid(checkout, payment);
      if (!offered.equals(checkout.price())) {
        raise(
            Reason.AMOUNT_MISMATCH,
            payment,
            paid + ", which asked for only " + checkout.price().display() + ".");
      }
    }
  }

  private void raise(Reason reason, Payment payment, String detail) {
    attention.raise(payment.tenant(), reason, payment.id(), detail);
  }
}
