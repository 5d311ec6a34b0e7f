package io.tillhouse.payments.payment;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;

import io.tillhouse.payments.fulfilment.Fulfilments;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.trail.TrailEntries;
import io.tillhouse.payments.platform.trail.TrailEntry;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.function.Consumer;

/** What follows from a payment's move. It commits with the move, or the move does not happen. */
@Stateless
public class PaymentTransitions {
  @Inject Payments payments;
  @Inject Fulfilments fulfilments;
  @Inject AttentionItems attention;
  @Inject Events events;
  @Inject jakarta.enterprise.event.Event<PaymentChanged> changes;
  @Inject TrailEntries trail;
  @Inject BusinessClock clock;
  @Inject jakarta.enterprise.event.Event<PaymentCompleted> completions;

  /** Locks the payment, and changes it as {@link #around} does. */
  public Payment change(Payment known, Consumer<Payment> change) {
    Payment payment = payments.lock(known.tenant(), known.id());
    around(payment, () -> change.accept(payment));
    return payment;
  }

  /** Makes a change to a locked payment, and then whatever the change calls for. */
  @TransactionAttribute(MANDATORY)
  public void around(Payment payment, Runnable change) {
    PaymentStatus from = payment.status();
    ProviderReport before = payment.reported();
    change.run();
    if (payment.status() != from) {
      Failure failure = payment.view().failure();
      trail.append(
          new TrailEntry(
                  payment, TrailEntry.Kind.STATE_CHANGE, Json.name(payment.status()), clock.now())
              .endedWith(failure == null ? null : failure.message()));
      moved(payment, from);
    } else if (payment.reported().isCaptured() && !before.isCaptured()) {
      raise(
          Reason.LATE_PAYMENT,
          payment,
          "after the payment was given up as " + Json.name(from) + ". Nothing was granted.");
    }
    if (payment.status() != from || !payment.reported().equals(before)) {
      changes.fire(new PaymentChanged(payment, from, before));
    }
  }

  /**
   * The money has gone back. A payment that granted nothing, such as a duplicate, takes nothing.
   */
  @TransactionAttribute(MANDATORY)
  public void reversed(Payment payment) {
    if (payment.isFulfilled()) {
      undo(payment);
    }
    attention.withdraw(
        payment.tenant(),
        payment.id(),
        Reason.DUPLICATE_PAYMENT,
        Reason.LATE_PAYMENT,
        Reason.AMOUNT_MISMATCH);
  }

  private void moved(Payment payment, PaymentStatus from) {
    switch (payment.status()) {
      case APPROVED -> {
        // Also after a capture of less was refused, so that the app knows to decide again.
        if (payment.intent() == Intent.HOLD) {
          publish(EventType.PAYMENT_APPROVED, payment);
        }
      }
      case COMPLETED -> {
        publish(EventType.PAYMENT_COMPLETED, payment);
        if (payment.checkoutId() == null) {
          deliver(payment, from);
        }
        completions.fire(new PaymentCompleted(payment));
      }
      case FAILED, CANCELED -> {
        publish(
            payment.status() == PaymentStatus.FAILED
                ? EventType.PAYMENT_FAILED
                : EventType.PAYMENT_CANCELED,
            payment);
        // A checkout keeps its reservation, for the buyer's next card.
        if (payment.checkoutId() == null) {
          undo(payment);
        }
      }
      case PENDING, PROCESSING, CONFIRMED, CANCELING -> {}
    }
  }

  private void deliver(Payment payment, PaymentStatus from) {
    if (from == PaymentStatus.CANCELING) {
      raise(
          Reason.LATE_PAYMENT,
          payment,
          "at the provider while the payment was being canceled. Nothing was granted.");
    } else if (!payment.captured().equals(payment.toCapture())) {
      raise(
          Reason.AMOUNT_MISMATCH,
          payment,
          "where " + payment.toCapture().display() + " was asked.");
    }
    if (from == PaymentStatus.CANCELING || !payment.hasTakenItsPrice()) {
      undo(payment);
      return;
    }
    payment
        .sale()
        .ifPresent(
            sale -> {
              // Not done yet if there was no hold to do it under, as with a bank debit.
              if (!payment.isFulfilled()) {
                fulfilments.fulfil(sale, payment.id());
                payment.markFulfilled(true);
              }
              fulfilments.reveal(sale);
            });
  }

  private void undo(Payment payment) {
    payment.sale().ifPresent(fulfilments::undo);
    payment.markFulfilled(false);
  }

  private void raise(Reason reason, Payment payment, String circumstance) {
    attention.raise(
        payment.tenant(),
        reason,
        payment.id(),
        payment.captured().display() + " was taken " + circumstance);
  }

  private void publish(EventType type, Payment payment) {
    events.publish(payment.tenant(), type, payment.view());
  }
}
