package io.tillhouse.payments.effects;

import io.tillhouse.payments.admin.erasure.LatePaymentMarker;
import io.tillhouse.payments.admin.notification.BuyerNotifier;
import io.tillhouse.payments.billing.collection.CollectionTransitions;
import io.tillhouse.payments.billing.plan.PlanPaymentHandler;
import io.tillhouse.payments.books.ledger.LedgerPoster;
import io.tillhouse.payments.books.tax.TaxPoster;
import io.tillhouse.payments.books.totals.SalesTotalsRecorder;
import io.tillhouse.payments.card.CheckoutCardSaver;
import io.tillhouse.payments.checkout.CheckoutPaymentHandler;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.order.OrderTransitions;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentChange;
import io.tillhouse.payments.payment.PaymentListener;
import io.tillhouse.payments.payment.UndecidedPaymentAlerts;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.trail.TrailEntries;
import io.tillhouse.payments.platform.trail.TrailEntry;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

/**
 * The effects of a change to a payment, in the order in which they run. They share the change's
 * transaction, so if an effect fails, the change is rolled back too. Only the goods can fail by
 * themselves, and the order then retries them.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class PaymentEffects implements PaymentListener {
  @Inject TrailEntries trail;
  @Inject Events events;
  @Inject OrderTransitions orders;
  @Inject UndecidedPaymentAlerts undecided;
  @Inject CheckoutPaymentHandler checkouts;
  @Inject CheckoutCardSaver checkoutCards;
  @Inject CollectionTransitions collections;
  @Inject PlanPaymentHandler plans;
  @Inject LedgerPoster ledger;
  @Inject TaxPoster tax;
  @Inject SalesTotalsRecorder salesTotals;
  @Inject BuyerNotifier buyers;
  @Inject LatePaymentMarker erasures;
  @Inject BusinessClock clock;

  @Override
  public void onChange(PaymentChange change) {
    Payment payment = change.payment();
    if (change.tookMoney()) {
      orders.judge(change); // This completes a payment that was given up, if it buys the goods.
    }
    if (change.changedStatus()) {
      addToTrail(payment);
      switch (payment.status()) {
        case APPROVED -> approved(payment);
        case COMPLETED -> publish(EventType.PAYMENT_COMPLETED, payment);
        case FAILED -> endedUnpaid(payment, EventType.PAYMENT_FAILED);
        case CANCELED -> endedUnpaid(payment, EventType.PAYMENT_CANCELED);
        case PENDING, PROCESSING, CONFIRMED, CANCELING -> {}
      }
    } else if (change.wasAccepted()) {
      publish(EventType.PAYMENT_ACCEPTED, payment);
    }
    // These run even if the status is unchanged, because money, a tip or a fee can arrive after a
    // payment has ended.
    undecided.withdrawIfDecided(change);
    checkouts.followPayment(change);
    orders.followPayment(change);
    checkoutCards.beginSavingIfWanted(change);
    collections.followPayment(change);
    plans.followPayment(change);
    ledger.postPayment(change);
    tax.followPayment(change);
    salesTotals.countPayment(change);
    buyers.followPayment(change);
    erasures.markIfCustomerErased(payment);
  }

  /**
   * A hold also returns to approved if a partial capture is refused. The event then tells the app
   * to decide again.
   */
  private void approved(Payment payment) {
    if (payment.intent() == Intent.HOLD) {
      publish(EventType.PAYMENT_APPROVED, payment);
    }
  }

  private void endedUnpaid(Payment payment, EventType event) {
    publish(event, payment);
    orders.closeUnpaid(payment);
  }

  private void addToTrail(Payment payment) {
    Failure failure = payment.failure();
    trail.append(
        new TrailEntry(
                payment, TrailEntry.Kind.STATE_CHANGE, Json.name(payment.status()), clock.now())
            .endedWith(failure == null ? null : failure.message()));
  }

  private void publish(EventType type, Payment payment) {
    events.publish(payment.tenant(), type, payment.view());
  }
}
