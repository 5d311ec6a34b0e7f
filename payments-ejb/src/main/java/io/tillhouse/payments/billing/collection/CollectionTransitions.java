package io.tillhouse.payments.billing.collection;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentChange;
import io.tillhouse.payments.payment.PaymentStatus;
import io.tillhouse.payments.payment.PaymentTransitions;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.Instructions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/**
 * Changes a collection's status and publishes the event for each change. The payment is always
 * locked before its collection.
 */
@Stateless
public class CollectionTransitions {
  private static final Failure CALLED_OFF =
      Failure.of(Errors.PAYMENT_CANCELED, "The collection was canceled.");

  @Inject PaymentCollections collections;
  @Inject PaymentTransitions payments;
  @Inject Events events;
  @Inject BusinessClock clock;

  /**
   * Stores the provider's instructions for the buyer. The collection's first event waits for them,
   * because until then the app has nothing to tell the buyer.
   */
  public void instruct(PaymentCollection known, Instructions instructions) {
    PaymentCollection collection = collections.lock(known.tenant(), known.id());
    boolean first = collection.awaitsInstructions();
    collection.instruct(instructions, clock.now());
    if (first) {
      publish(collection);
    }
  }

  /**
   * Fails the payment as timed out, unless money has moved or the buyer has been given more time
   * since the caller checked.
   */
  public void expire(Payment payment) {
    payments.change(
        payment,
        locked -> {
          if (collections.lockOf(locked).isOverdue(clock.now())) {
            locked.markFailed(Failure.TIMED_OUT, clock.now());
          }
        });
  }

  /**
   * Fails the payment, unless another caller has stored the collection's instructions meanwhile.
   */
  public void failToOpen(Payment payment, Failure why) {
    payments.change(
        payment,
        locked -> {
          if (collections.lockOf(locked).awaitsInstructions()) {
            locked.markFailed(why, clock.now());
          }
        });
  }

  /** Cancels the collection for the seller or the buyer. Repeating that changes nothing. */
  public void cancel(Payment payment) {
    payments.change(
        payment,
        locked -> {
          CollectionStatus status = collections.lockOf(locked).status();
          if (status == CollectionStatus.PENDING) {
            locked.markCanceled(CALLED_OFF, clock.now());
          } else if (status != CollectionStatus.CANCELED) {
            throw Errors.INVALID_STATE.because(
                "The collection is " + Json.name(status) + ", so it cannot be canceled.");
          }
        });
  }

  /**
   * Updates a collection to match its payment, once the order has judged that payment. A collection
   * that has ended changes again only if late money buys its goods.
   */
  @TransactionAttribute(MANDATORY)
  public void followPayment(PaymentChange change) {
    Payment payment = change.payment();
    if (payment.intent() != Intent.COLLECTION
        || !(change.changedStatus() || change.wasAccepted())) {
      return;
    }
    PaymentCollection collection = collections.lockOf(payment);
    if (collection.awaitsInstructions()) {
      publish(collection);
    }
    boolean completed = payment.status() == PaymentStatus.COMPLETED;
    if (collection.status() == CollectionStatus.PENDING
        && (completed || !payment.status().isFinal())) {
      move(collection, CollectionStatus.PROCESSING, null);
    }
    if (change.wasAccepted()) {
      move(collection, CollectionStatus.COMPLETED, null);
    } else if (completed && payment.captured().covers(payment.price())) {
      move(collection, CollectionStatus.CANCELED, Failure.REPLACED);
    } else if (completed) {
      move(collection, CollectionStatus.FAILED, Failure.declined(DeclineCode.WRONG_AMOUNT));
    } else if (payment.status().isFinal()) {
      move(collection, endingOf(payment), payment.failure());
    }
  }

  private static CollectionStatus endingOf(Payment unpaid) {
    if (unpaid.status() == PaymentStatus.CANCELED) {
      return CollectionStatus.CANCELED;
    }
    return Failure.TIMED_OUT.equals(unpaid.failure())
        ? CollectionStatus.EXPIRED
        : CollectionStatus.FAILED;
  }

  private void move(PaymentCollection collection, CollectionStatus next, @Nullable Failure why) {
    collection.moveTo(next, why);
    publish(collection);
  }

  private void publish(PaymentCollection collection) {
    events.publish(collection.tenant(), collection.status().event(), collection.view());
  }
}
