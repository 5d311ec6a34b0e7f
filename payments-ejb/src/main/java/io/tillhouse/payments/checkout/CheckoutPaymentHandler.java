package io.tillhouse.payments.checkout;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.order.OrderTransitions;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentChange;
import io.tillhouse.payments.payment.PaymentFactHandler;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Instant;

/** Records the payments made on a checkout's page, and moves the checkout as its order is paid. */
@Stateless
public class CheckoutPaymentHandler {
  @Inject Checkouts checkouts;
  @Inject CheckoutOrigin origin;
  @Inject Orders orders;
  @Inject OrderTransitions orderTransitions;
  @Inject PaymentFactHandler facts;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;
  @Inject CheckoutListener listener;

  /**
   * A page that Tillhouse has closed still buys the goods, but only until it would have expired.
   */
  @TransactionAttribute(NEVER)
  public Payment apply(Checkout checkout, PaymentFact fact) {
    // A payment's first report may come before its capture, and only the first comes here.
    Instant paidAt = fact.capturedAt() == null ? fact.createdAt() : fact.capturedAt();
    if (!checkout.isOpen()
        && !fact.state().tookNothing()
        && checkout.isPastExpiry(BusinessClock.reportedOr(paidAt, clock.now()))) {
      transactions.run(
          () ->
              orderTransitions.cancelIfClosed(orders.lockOfSale(checkout.tenant(), checkout.id())));
    }
    return facts.applyOrAdd(
        checkout, fact, () -> CheckoutPaymentFactory.charge(checkout, fact, clock.now()));
  }

  /** Runs once the order has judged the payment. */
  @TransactionAttribute(MANDATORY)
  public void followPayment(PaymentChange change) {
    Payment payment = change.payment();
    String checkoutId = payment.origin().checkoutId();
    if (checkoutId == null || payment.intent() == Intent.INSTALLMENT) {
      return;
    }
    if (change.wasAccepted()) {
      Checkout checkout = checkouts.lock(payment.tenant(), checkoutId);
      if (!checkout.isOpen()) {
        closeReplacementsOf(checkout);
      }
      checkout.markPaid(payment.id());
      listener.onPaid(checkout);
    } else if (change.tookMoney()) {
      Checkout checkout = checkouts.lock(payment.tenant(), checkoutId);
      if (!checkout.isExternal()) {
        checkout.markUnderpaid(clock.now());
      } else if (checkout.isOpen()) {
        // Nobody can be asked whether the rest will come. If it does, it still pays the order.
        origin.giveWay(orders.of(payment));
      }
    }
  }

  /** The buyer has paid a page that was replaced, and must not pay for the same items again. */
  private void closeReplacementsOf(Checkout paid) {
    checkouts.openOf(paid.tenant(), paid.customerId()).stream()
        .filter(open -> CartRules.areOneSale(paid, open) && CartRules.shareAProduct(paid, open))
        .forEach(open -> checkouts.change(open, locked -> locked.giveWay(clock.now())));
  }
}
