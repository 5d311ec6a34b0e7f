package io.tillhouse.payments.checkout;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentOrigin;
import io.tillhouse.payments.payment.SaleTerms;
import io.tillhouse.payments.provider.PaymentFact;
import java.time.Instant;

/** Makes the payments that a provider reports for a checkout. */
final class CheckoutPaymentFactory {
  private CheckoutPaymentFactory() {}

  static Payment charge(Checkout checkout, PaymentFact fact, Instant now) {
    return under(checkout, checkout.terms(), Intent.CHARGE, fact, now);
  }

  static Payment financing(Checkout checkout, PaymentFact fact, Money total, Instant now) {
    return under(checkout, checkout.terms().pricedAt(total), Intent.FINANCED, fact, now);
  }

  static Payment installment(Checkout checkout, PaymentFact fact, Instant now) {
    return under(checkout, checkout.terms().forPart(fact.amount()), Intent.INSTALLMENT, fact, now);
  }

  private static Payment under(
      Checkout checkout, SaleTerms agreed, Intent intent, PaymentFact fact, Instant now) {
    // A payment has only one currency. If the buyer paid in a currency that we did not ask for, the
    // payment is priced at what the buyer paid.
    boolean sameCurrency = fact.amount().currency().equals(agreed.price().currency());
    return new Payment(
        checkout,
        checkout.provider(),
        sameCurrency ? agreed : agreed.pricedAt(fact.amount()),
        intent,
        PaymentOrigin.ofCheckout(checkout.id()),
        now);
  }
}
