package io.tillhouse.payments.checkout;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.OrderListener;
import io.tillhouse.payments.order.OrderTransitions;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentFactHandler;
import io.tillhouse.payments.payment.PaymentTransitions;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Handles checkouts whose price the provider collects from the buyer in instalments. One payment
 * stands for the provider's promise to collect: it grants the goods but takes no money. The deposit
 * and each instalment are further payments, which take money but grant nothing.
 */
@Stateless
@TransactionAttribute(NEVER)
public class FinancedCheckoutHandler {
  @Inject Checkouts checkouts;
  @Inject Payments payments;
  @Inject PaymentFactHandler facts;
  @Inject PaymentTransitions transitions;
  @Inject Orders orders;
  @Inject OrderTransitions orderTransitions;
  @Inject OrderListener orderListener;
  @Inject AttentionItems attention;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  /**
   * Records the provider's promise to collect {@code total}. The first report grants the goods if
   * its total is the checkout's price. A later report of a different total takes the goods back.
   */
  public void promise(Checkout checkout, String providerId, Money total, Instant at) {
    PaymentFact fact = PaymentFact.captured(providerId, total.withAmount(0), at);
    Payment payment =
        facts.applyOrAdd(
            checkout,
            fact,
            () -> CheckoutPaymentFactory.financing(checkout, fact, total, clock.now()));
    if (!total.equals(payment.price()) && !total.equals(checkout.price())) {
      transactions.run(
          () -> revoke(payments.lock(payment.tenant(), payment.id()), checkout, total));
    }
    // The promise has now bought the goods, or has an attention item that speaks for the whole
    // plan.
    for (Payment part : partsOf(checkout)) {
      transactions.run(() -> attention.withdraw(part.tenant(), part.id(), Reason.LATE_PAYMENT));
    }
  }

  @TransactionAttribute(MANDATORY)
  public boolean hasDeposit(Checkout checkout) {
    return payments.byProviderId(checkout, depositId(checkout)).isPresent();
  }

  /**
   * Books the deposit, or corrects the one that is booked. The caller holds a lock that keeps two
   * such calls apart.
   */
  @TransactionAttribute(MANDATORY)
  public void bookDeposit(Checkout checkout, Money amount, Instant paidAt) {
    Payment booked = payments.byProviderId(checkout, depositId(checkout)).orElse(null);
    if (booked == null && amount.amount() > 0) {
      PaymentFact fact = PaymentFact.captured(depositId(checkout), amount, paidAt);
      transitions.add(CheckoutPaymentFactory.installment(checkout, fact, clock.now()), fact);
    } else if (booked != null && !booked.captured().equals(amount)) {
      long corrected = booked.isInCurrencyOf(amount) ? amount.amount() : 0;
      transitions.change(booked, deposit -> deposit.correctAmount(corrected, clock.now()));
    }
  }

  public void collect(Checkout checkout, PaymentFact fact) {
    Payment payment =
        facts.applyOrAdd(
            checkout, fact, () -> CheckoutPaymentFactory.installment(checkout, fact, clock.now()));
    String paid =
        "An instalment of "
            + payment.captured().display()
            + " was paid on checkout "
            + checkout.id();
    if (!checkout.price().covers(collectedUpTo(payment, checkout))) {
      raise(
          Reason.AMOUNT_MISMATCH,
          payment,
          paid + ", which asked for " + checkout.price().display() + " in all.");
    } else if (endedWithoutPromise(checkouts.get(checkout.tenant(), checkout.id()))) {
      raise(Reason.LATE_PAYMENT, payment, paid + ", which has closed. Nothing was granted.");
    }
  }

  private void revoke(Payment payment, Checkout checkout, Money total) {
    Order order = orders.lockOf(payment);
    if (order.isGrantedByStaff()) {
      return;
    }
    if (order.paidBy().equals(Optional.of(payment.id()))) {
      orderTransitions.revoke(order);
      orderListener.onRejudged(payment);
    }
    raise(
        Reason.AMOUNT_MISMATCH,
        payment,
        "%s was financed on checkout %s, which asked for %s. Whatever was granted is revoked."
            .formatted(total.display(), checkout.id(), checkout.price().display()));
  }

  /**
   * Sums the parts in {@code last}'s currency, up to and including {@code last}. Later ones are
   * left out, so that a repeated webhook for an early instalment does not flag that instalment as
   * the overpayment.
   */
  private Money collectedUpTo(Payment last, Checkout checkout) {
    return last.captured()
        .withAmount(
            payments.ofCheckout(checkout.tenant(), checkout.id()).stream()
                .filter(payment -> payment.isInCurrencyOf(last.captured()))
                .filter(payment -> payment.id().compareTo(last.id()) <= 0)
                .mapToLong(payment -> payment.captured().amount())
                .sum());
  }

  private boolean endedWithoutPromise(Checkout checkout) {
    return !checkout.isOpen()
        && payments.ofCheckout(checkout.tenant(), checkout.id()).stream()
            .noneMatch(payment -> payment.intent() == Intent.FINANCED);
  }

  private List<Payment> partsOf(Checkout checkout) {
    return payments.ofCheckout(checkout.tenant(), checkout.id()).stream()
        .filter(payment -> payment.intent() == Intent.INSTALLMENT)
        .toList();
  }

  /** The provider gives a deposit no id of its own. */
  private static String depositId(Checkout checkout) {
    return checkout.id() + "#deposit";
  }

  private void raise(Reason reason, Payment payment, String detail) {
    transactions.run(() -> attention.raise(payment.tenant(), reason, payment.id(), detail));
  }
}
